package org.lectern.web.learn.frame;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.lectern.grader.kind.Kind;

/** The empty page in which a browser runs a kind's code. The code is sent to it by its parent. */
public final class FrameServlet extends HttpServlet {
  /** Any script may run, but in an origin of its own, and it can load or send nothing. */
  private static final String POLICY =
      "sandbox allow-scripts allow-forms allow-modals; default-src 'none';"
          + " script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data:;"
          + " form-action 'none'; base-uri 'none'; frame-ancestors 'self'";

  private final String page;

  public FrameServlet(Kind kind) {
    String script = kind.frameScript().replace("</script", "<\\/script");
    page = "<!DOCTYPE html><title>Your page</title><script>" + script + "</script>";
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setHeader("Content-Security-Policy", POLICY);
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().write(page);
  }
}
