package org.lectern.web.account;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.web.http.Secret;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.PasswordTries;

/** Limits tries at passwords. A try is counted before it is checked, so a burst gains nothing. */
final class LogInThrottle {
  static final Duration WINDOW = Duration.ofMinutes(15);
  static final int AT_ONE_ACCOUNT_FROM_ONE_PLACE = 5;

  /** Higher, so that a stranger in one place cannot lock the account's holder out. */
  static final int AT_ONE_ACCOUNT = 30;

  /** A lecture hall may share one network address. */
  static final int FROM_ONE_PLACE = 500;

  private static final Duration FAMILIAR = Duration.ofDays(30);

  private final PasswordTries tries;

  private record Quota(String subject, int allowed) {}

  LogInThrottle(Store store) {
    tries = store.passwordTries();
  }

  /**
   * Counts a try at an account's password, or refuses it. In a place where this password has been
   * used before, other people's tries do not matter.
   */
  void admit(String email, Optional<String> passwordHash, String place, String field)
      throws FormException {
    List<Quota> quotas = new ArrayList<>();
    quotas.add(new Quota(subject(email, place), AT_ONE_ACCOUNT_FROM_ONE_PLACE));
    quotas.add(new Quota(subject(email, ""), AT_ONE_ACCOUNT));
    boolean familiar = passwordHash.filter(hash -> tries.has(visit(hash, place))).isPresent();
    quotas.add(new Quota(subject("", place), familiar ? Integer.MAX_VALUE : FROM_ONE_PLACE));
    admit(quotas, field);
  }

  /** Only failures count, so a try that was right is taken back. */
  void succeeded(String email, String place) {
    tries.takeBack(subject("", place));
    forgive(email, place);
  }

  /** Lifts the account's lock. */
  void forgive(String email, String place) {
    tries.clear(subject(email, place));
    tries.clear(subject(email, ""));
    // A window late, so that it is rare to delete a row that another request is counting.
    tries.sweep(WINDOW);
  }

  /** Notes a log-in. The note is under the salted hash, so it tells nothing once that is gone. */
  void remember(String passwordHash, String place) {
    tries.count(visit(passwordHash, place), FAMILIAR);
  }

  void admitSignUp(String place) throws FormException {
    admit(List.of(new Quota(signUps(place), FROM_ONE_PLACE)), "email");
  }

  /** Only a sign-up that made an account counts. */
  void signUpFailed(String place) {
    tries.takeBack(signUps(place));
  }

  /** A try that one quota refuses uses none of the others, or one person could fill them all. */
  private void admit(List<Quota> quotas, String field) throws FormException {
    List<String> counted = new ArrayList<>();
    for (Quota quota : quotas) {
      PasswordTries.Count count = tries.count(quota.subject(), WINDOW);
      counted.add(quota.subject());
      if (count.tries() > quota.allowed()) {
        counted.forEach(tries::takeBack);
        long minutes = count.left().minusMillis(1).toMinutes() + 1;
        throw new FormException(
            429,
            field,
            "There have been too many tries. Wait "
                + (minutes == 1 ? "a minute" : minutes + " minutes")
                + ", then try again.");
      }
    }
  }

  private static String subject(String email, String place) {
    return Secret.hash("tries", email + " " + place);
  }

  private static String signUps(String place) {
    return Secret.hash("sign-up", place);
  }

  private static String visit(String passwordHash, String place) {
    return Secret.hash("visit", passwordHash + " " + place);
  }
}
