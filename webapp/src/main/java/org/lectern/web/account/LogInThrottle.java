package org.lectern.web.account;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.web.http.Secret;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.PasswordTries;

/** Limits tries at passwords. Each is counted before its check, so parallel tries all count. */
final class LogInThrottle {
  static final Duration WINDOW = Duration.ofMinutes(15);
  static final int AT_ONE_ACCOUNT_FROM_ONE_ADDRESS = 5;

  /** Higher, so that a stranger at one IP address cannot lock the account. */
  static final int AT_ONE_ACCOUNT = 30;

  /** A lecture hall may share one network address. */
  static final int FROM_ONE_ADDRESS = 500;

  private static final Duration FAMILIAR = Duration.ofDays(30);

  private final PasswordTries tries;

  private record Quota(String subject, int allowed) {}

  LogInThrottle(Store store) {
    tries = store.passwordTries();
  }

  /**
   * Counts a try at an account's password, or refuses it. At an IP address where this password has
   * been used before, other people's tries do not matter.
   */
  void admit(String email, Optional<String> passwordHash, String address, String field)
      throws FormException {
    List<Quota> quotas = new ArrayList<>();
    quotas.add(new Quota(subject(email, address), AT_ONE_ACCOUNT_FROM_ONE_ADDRESS));
    quotas.add(new Quota(subject(email, ""), AT_ONE_ACCOUNT));
    boolean familiar = passwordHash.filter(hash -> tries.has(visit(hash, address))).isPresent();
    quotas.add(new Quota(subject("", address), familiar ? Integer.MAX_VALUE : FROM_ONE_ADDRESS));
    admit(quotas, field);
  }

  /** Only failures count, so a try that was right is taken back. */
  void succeeded(String email, String address) {
    tries.takeBack(subject("", address));
    forgive(email, address);
  }

  /** Lifts the account's lock. */
  void forgive(String email, String address) {
    tries.clear(subject(email, address));
    tries.clear(subject(email, ""));
    // Deletes old rows a window late, since another request may still be counting in one.
    tries.sweep(WINDOW);
  }

  /** Records a log-in under the password's salted hash, so it reveals nothing once that is gone. */
  void remember(String passwordHash, String address) {
    tries.count(visit(passwordHash, address), FAMILIAR);
  }

  void admitSignUp(String address) throws FormException {
    admit(List.of(new Quota(signUps(address), FROM_ONE_ADDRESS)), "email");
  }

  /** Only a sign-up that made an account counts. */
  void signUpFailed(String address) {
    tries.takeBack(signUps(address));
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

  private static String subject(String email, String address) {
    return Secret.hash("tries", email + " " + address);
  }

  private static String signUps(String address) {
    return Secret.hash("sign-up", address);
  }

  private static String visit(String passwordHash, String address) {
    return Secret.hash("visit", passwordHash + " " + address);
  }
}
