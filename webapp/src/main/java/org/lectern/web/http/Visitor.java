package org.lectern.web.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.lectern.web.store.Account;
import org.lectern.web.store.Learners;
import org.lectern.web.store.Role;
import org.lectern.web.store.Secret;

/** Whoever sent a request. Reading stores nothing: a visitor becomes a learner by posting. */
public final class Visitor {
  private final String secret;
  private final Learners learners;

  Visitor(String secret, Learners learners) {
    this.secret = secret;
    this.learners = learners;
  }

  public static Visitor of(HttpServletRequest request) {
    return (Visitor) request.getAttribute(Visitor.class.getName());
  }

  /** The learner's id, if they are one yet. */
  public Optional<Long> learner() {
    return learners.bySession(session());
  }

  /** The learner's id, which is made if need be. */
  public long enrol() {
    return learner().orElseGet(() -> learners.addGuest(session()));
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
                () -> new Rejection(401, "Log in first", "This page is for people with accounts."));
    if (!account.role().includes(role)) {
      throw new Rejection(
          403,
          "Not allowed",
          role == Role.OWNER ? "This is for the site's owner." : "This is for instructors.");
    }
    return account;
  }

  String csrfToken() {
    return Secret.hash("csrf", secret);
  }

  private String session() {
    return Secret.hash("session", secret);
  }
}
