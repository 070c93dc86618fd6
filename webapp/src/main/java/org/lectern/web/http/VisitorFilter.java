package org.lectern.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Set;
import org.lectern.web.store.Learners;
import org.lectern.web.store.Secret;

/** Knows a visitor by a random cookie, and lets a POST through only from one of their own pages. */
public final class VisitorFilter extends HttpFilter {
  private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD");
  private static final Set<String> PUBLIC_PATHS = Set.of("/assets", "/media");

  private final Learners learners;

  public VisitorFilter(Learners learners) {
    this.learners = learners;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (request.getServletPath().equals("/api")) {
      // It knows its callers by a token that no browser sends unasked.
      chain.doFilter(request, response);
      return;
    }
    String secret = SessionCookie.read(request).orElseGet(Secret::create);
    Visitor visitor = new Visitor(secret, learners);
    if (!SAFE_METHODS.contains(request.getMethod())) {
      checkOrigin(request, visitor);
    } else if (!PUBLIC_PATHS.contains(request.getServletPath())) {
      // Sent with each page, so that it lasts for as long as the learner keeps coming.
      SessionCookie.write(secret, request, response);
    }
    request.setAttribute(Visitor.ATTRIBUTE, visitor);
    request.setAttribute("logInPath", Visitor.logInPath(request));
    request.setAttribute("csrfToken", visitor.csrfToken());
    chain.doFilter(request, response);
  }

  private static void checkOrigin(HttpServletRequest request, Visitor visitor) throws IOException {
    byte[] sent = Form.read(request).optional("csrf").orElse("").getBytes(UTF_8);
    // A sibling subdomain can plant a cookie whose token it knows, but it cannot set this header.
    String origin = Objects.requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "same-origin");
    if (!origin.equals("same-origin")
        || !MessageDigest.isEqual(sent, visitor.csrfToken().getBytes(UTF_8))) {
      throw new Rejection(
          403,
          "This page has expired",
          "Reload it, and log in again if you were logged in. Your code is kept. Lectern needs its cookie to be allowed.");
    }
  }
}
