package org.lectern.web.account;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import org.lectern.web.http.Secret;
import org.springframework.security.crypto.bcrypt.BCrypt;

/** Checks that a password is strong enough, and hashes it with bcrypt. */
final class Passwords {
  private static final int SHORTEST = 10;
  private static final int LONGEST = 200;

  /** Each hash records its own cost, so this can rise without locking anyone out. */
  private static final int COST = 11;

  private Passwords() {}

  /** The hash to store, unless the password is too easily guessed. */
  static String hashNew(String password, String email) throws FormException {
    check(password, email);
    return BCrypt.hashpw(condensed(password), BCrypt.gensalt(COST));
  }

  static void check(String password, String email) throws FormException {
    int length = password.codePointCount(0, password.length());
    if (length < SHORTEST || length > LONGEST) {
      throw new FormException(
          "password", "A password has from " + SHORTEST + " to " + LONGEST + " characters.");
    }
    String lower = password.toLowerCase(Locale.ROOT);
    if (lower.equals(email)
        || lower.codePoints().distinct().count() < 5
        || lower.matches("\\d+|(password|qwerty(uiop)?|lectern)[\\d!]*")) {
      throw new FormException("password", "This is too easy to guess. Try a few unrelated words.");
    }
  }

  /** Takes as long when there is no hash, so that time does not tell who has an account. */
  static boolean match(String password, Optional<String> hash) {
    if (hash.isEmpty()) {
      BCrypt.hashpw(condensed(password), BCrypt.gensalt(COST));
      return false;
    }
    return BCrypt.checkpw(condensed(password), hash.get());
  }

  /** bcrypt reads only 72 bytes, and keyboards differ in how they compose an accent. */
  private static String condensed(String password) {
    return Secret.hash("lectern-password", Normalizer.normalize(password, Normalizer.Form.NFKC));
  }
}
