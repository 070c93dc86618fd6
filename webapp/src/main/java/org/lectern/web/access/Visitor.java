package org.lectern.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.RemoteClient;
import org.lectern.web.http.Secret;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Learners;
import org.lectern.web.store.people.Role;

/** Whoever sent a request. Reading stores nothing: a visitor becomes a learner by posting. */
public final class Visitor {
  static final String ATTRIBUTE = "visitor";

  static final Set<String> LOG_IN_PATHS = Set.of("", "/log-in", "/sign-up", "/link");

  private final String secret;
  private final PageToken page;
  private final Learners learners;

  Visitor(String secret, PageToken page, Learners learners) {
    this.secret = secret;
    this.page = page;
    this.learners = learners;
  }

  public static Visitor of(HttpServletRequest request) {
    return (Visitor) request.getAttribute(ATTRIBUTE);
  }

  /** The learner's id, if they are one yet. */
  public Optional<Long> learner() {
    return learners.bySession(session());
  }

  /** The learner's id, which is made if need be. An account's page never acts as anyone else. */
  public long enrol() {
    Optional<Long> learner = learner();
    if (page.account().isPresent() && !page.account().equals(learner)) {
      throw loggedOut();
    }
    return learner.orElseGet(() -> learners.addGuest(session()));
  }

  /** The account whose page sent this request, if the browser is no longer logged in to it. */
  public Optional<Long> absentAccount() {
    return page.account().isEmpty() || page.account().equals(learner())
        ? Optional.empty()
        : page.provenAccount(learners);
  }

  static HttpException loggedOut() {
    return new HttpException(
        401,
        "Log in again",
        "The account that opened this page is no longer logged in here. Your code is kept.");
  }

  /** For a view, which puts {@code visitor.tokenSuffix} after the token that scripts send. */
  public String getTokenSuffix() {
    return learner().map(id -> PageToken.suffix(id, learners)).orElse("");
  }

  /** Identifies this browser, until it logs in or out. */
  public String browser() {
    return Secret.hash("browser", secret);
  }

  /** Empty for a guest. */
  public Optional<Account> account() {
    return learner().flatMap(learners::account);
  }

  /** The visitor's account, which must have this role or a higher one. */
  public Account require(Role role) {
    Account account =
        account()
            .orElseThrow(
                () ->
                    new HttpException(
                        401, "Log in first", "You are not logged in, or your session has ended."));
    if (!account.role().includes(role)) {
      throw new HttpException(
          403,
          "Not allowed",
          role == Role.OWNER ? "This is for the site's owner." : "This is for instructors.");
    }
    return account;
  }

  /** For a view, which reads {@code visitor.account}. */
  public @Nullable Account getAccount() {
    return account().orElse(null);
  }

  /** Logs in under a new cookie, so that whoever set or saw the old one gains nothing. */
  public void logIn(Account account, HttpServletRequest request, HttpServletResponse response) {
    String fresh = Secret.create();
    learners.openSession(Secret.hash("session", fresh), account.id());
    learners.closeSession(session());
    SessionCookie.write(fresh, request, response);
  }

  public void logOut(HttpServletRequest request, HttpServletResponse response) {
    learners.closeSession(session());
    SessionCookie.write(Secret.create(), request, response);
  }

  /** Where to log in, so as to come back to this page. */
  static String logInPath(HttpServletRequest request) {
    return request.getMethod().equals("POST") || LOG_IN_PATHS.contains(request.getServletPath())
        ? "/log-in"
        : "/log-in?next=" + URLEncoder.encode(RemoteClient.target(request), UTF_8);
  }

  long guestSeed() {
    return Learners.guestSeed(session());
  }

  String csrfToken() {
    return Secret.hash("csrf", secret);
  }

  private String session() {
    return Secret.hash("session", secret);
  }
}
