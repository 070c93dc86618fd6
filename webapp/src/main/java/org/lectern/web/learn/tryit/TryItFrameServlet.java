package org.lectern.web.learn.tryit;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** The empty page in which a learner's page is shown. Its parent sends it the HTML. */
public final class TryItFrameServlet extends HttpServlet {
  /** Any script may run, but in an origin of its own, and it can load or send nothing. */
  private static final String POLICY =
      "sandbox allow-scripts allow-forms allow-modals; default-src 'none';"
          + " script-src 'unsafe-inline' data:; style-src 'unsafe-inline' data:; img-src data:;"
          + " form-action 'none'; base-uri 'none'; frame-ancestors 'self'";

  private final String page;

  /** The script goes inside the page, as the policy lets it load none. */
  public TryItFrameServlet(byte[] script) {
    page =
        "<!DOCTYPE html><title>Your page</title><script type=\"module\">"
            + new String(script, UTF_8)
            + "</script>";
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setHeader("Content-Security-Policy", POLICY);
    response.setHeader("X-DNS-Prefetch-Control", "off");
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().write(page);
  }
}
