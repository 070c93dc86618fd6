package org.lectern.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** What a page answers with: a {@link JspView}, a redirect or a download. */
@FunctionalInterface
public interface HttpReply {
  void render(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException;

  /** Has the browser GET a path of this site. */
  static HttpReply redirect(String path) {
    return (request, response) -> {
      response.setStatus(HttpServletResponse.SC_SEE_OTHER);
      response.setHeader("Location", request.getServletContext().getContextPath() + path);
    };
  }

  /** The name goes into a header as it is, so it must not be a user's text. */
  static HttpReply download(String fileName, String mediaType, String text) {
    return (request, response) -> {
      response.setContentType(mediaType + ";charset=UTF-8");
      response.setHeader("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
      response.getOutputStream().write(text.getBytes(UTF_8));
    };
  }
}
