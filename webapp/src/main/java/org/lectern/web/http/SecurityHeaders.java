package org.lectern.web.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;

/** Tells the browser to load only this site's own files, and to cache no page. */
public final class SecurityHeaders extends HttpFilter {
  // The editor makes itself a blank image from a data: address.
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
          + " connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  public static void set(HttpServletResponse response) {
    response.setHeader("Content-Security-Policy", POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "same-origin");
    // Back shows even a "no-cache" page without asking, after a log-out too. Public files opt out.
    response.setHeader("Cache-Control", "no-store");
  }

  /** Lets these origins frame the page, and get its forms. */
  public static void allowFraming(HttpServletResponse response, List<String> origins) {
    String others = String.join(" ", origins);
    response.setHeader(
        "Content-Security-Policy",
        origins.isEmpty()
            ? POLICY
            : POLICY
                .replace("form-action 'self'", "form-action 'self' " + others)
                .replace("frame-ancestors 'none'", "frame-ancestors " + others));
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    set(response);
    chain.doFilter(request, response);
  }
}
