package org.lectern.web.watch;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.lectern.web.http.View;

/** {@code GET /watch}: the version that is served, and the author's errors. */
final class WatchServlet extends HttpServlet {
  private final Watch watch;

  WatchServlet(Watch watch) {
    this.watch = watch;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    new View("watch/news", watch.news()).render(request, response);
  }
}
