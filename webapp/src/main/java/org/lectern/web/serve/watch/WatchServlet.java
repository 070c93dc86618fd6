package org.lectern.web.serve.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.stream.Stream;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;

/**
 * {@code GET /watch}: the version that is served, and its errors. These can quote a solution, so
 * they go only to a browser that has opened {@code /watch?key=}, which the terminal shows.
 */
final class WatchServlet extends HttpServlet {
  private final CourseWatcher watcher;
  private final String authorsKey;

  WatchServlet(CourseWatcher watcher, String authorsKey) {
    this.watcher = watcher;
    this.authorsKey = authorsKey;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String key = request.getParameter("key");
    if (key != null) {
      admit(key, request, response);
      HttpReply.redirect("/").render(request, response);
      return;
    }
    boolean author =
        Stream.ofNullable(request.getCookies())
            .flatMap(Arrays::stream)
            .anyMatch(cookie -> isAuthorsKey(cookie.getValue()));
    new JspView(author ? "serve/watch/news" : "serve/watch/notice", watcher.news())
        .render(request, response);
  }

  private void admit(String key, HttpServletRequest request, HttpServletResponse response) {
    if (!isAuthorsKey(key)) {
      throw new HttpException(
          403, "This link does not work", "Open the link that Lectern printed at its last start.");
    }
    // A browser shares cookies between ports, and an author may serve two courses.
    Cookie cookie = new Cookie("lectern-author-" + request.getLocalPort(), authorsKey);
    cookie.setPath("/watch");
    cookie.setHttpOnly(true);
    cookie.setAttribute("SameSite", "Strict");
    response.addCookie(cookie);
  }

  private boolean isAuthorsKey(String given) {
    return MessageDigest.isEqual(authorsKey.getBytes(UTF_8), given.getBytes(UTF_8));
  }
}
