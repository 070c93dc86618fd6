package org.lectern.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.Secret;
import org.lectern.web.store.people.Learners;

/** Identifies the visitor by their cookie, and refuses a POST without their CSRF token. */
public final class VisitorFilter extends HttpFilter {
  private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD");
  private static final Set<String> PUBLIC_PATHS = Set.of("/assets", "/media");
  private static final Set<String> ANSWER_PATHS = Set.of("/submit", "/question");

  /**
   * These need no CSRF check, because they ignore the cookie: each request carries its own proof.
   */
  private static final Set<String> SESSIONLESS_PATHS = Set.of("/api", "/lti");

  private final Learners learners;

  public VisitorFilter(Learners learners) {
    this.learners = learners;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (SESSIONLESS_PATHS.contains(request.getServletPath())) {
      chain.doFilter(request, response);
      return;
    }
    String secret = SessionCookie.read(request).orElseGet(Secret::create);
    boolean safe = SAFE_METHODS.contains(request.getMethod());
    PageToken page =
        safe
            ? PageToken.NONE
            : PageToken.parse(PostedForm.read(request).optional("csrf").orElse(""));
    Visitor visitor = new Visitor(secret, page, learners);
    if (!safe) {
      checkOrigin(request, visitor, page);
    } else if (!PUBLIC_PATHS.contains(request.getServletPath())) {
      // Sent with each page, so that it lasts for as long as the learner keeps coming.
      SessionCookie.write(secret, request, response);
    }
    request.setAttribute(Visitor.ATTRIBUTE, visitor);
    request.setAttribute("logInPath", Visitor.logInPath(request));
    request.setAttribute("csrfToken", visitor.csrfToken());
    chain.doFilter(request, response);
  }

  private void checkOrigin(HttpServletRequest request, Visitor visitor, PageToken page) {
    // A sibling subdomain can plant a cookie whose token it knows, but it cannot set this header.
    String origin = Objects.requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "same-origin");
    if (origin.equals("same-origin")) {
      String path = request.getServletPath();
      // An answer must not miss its deadline because the cookie has changed since its page opened.
      if (ANSWER_PATHS.contains(path) && page.provenAccount(learners).isPresent()) {
        return;
      }
      if (!Visitor.LOG_IN_PATHS.contains(path) && visitor.absentAccount().isPresent()) {
        throw Visitor.loggedOut();
      }
      if (page.matches(visitor.csrfToken())) {
        return;
      }
    }
    throw new HttpException(
        403,
        "This page has expired",
        "Reload it, and log in again if you were logged in. Your code is kept. Lectern needs its cookie to be allowed.");
  }
}
