package org.lectern.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.lectern.web.store.Learners;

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
    return learners.bySession(derive("session"));
  }

  /** The learner's id, which is made if need be. */
  public long enrol() {
    return learner().orElseGet(() -> learners.addGuest(derive("session")));
  }

  String csrfToken() {
    return derive("csrf");
  }

  /** Neither the store nor a page holds anything from which the cookie can be worked out. */
  private String derive(String purpose) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest((purpose + ":" + secret).getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }
}
