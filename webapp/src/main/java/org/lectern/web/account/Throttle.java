package org.lectern.web.account;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.lectern.web.store.Secret;
import org.lectern.web.store.Store;

/** Limits tries at passwords. A try is counted before it is checked, so a burst gains nothing. */
final class Throttle {
  static final Duration WINDOW = Duration.ofMinutes(15);
  static final int AT_ONE_ACCOUNT_FROM_ONE_PLACE = 5;

  /** Higher, so that a stranger in one place cannot lock the account's holder out. */
  static final int AT_ONE_ACCOUNT = 30;

  /** A lecture hall may share one network address. */
  static final int FROM_ONE_PLACE = 500;

  private final Jdbi jdbi;
  private final Clock clock;

  private record Count(int tries, long expiresAt) {}

  Throttle(Store store) {
    jdbi = store.jdbi();
    clock = store.clock();
  }

  /** Counts a try at an account's password, or refuses it. */
  void admit(String email, String place, String field) throws Mistake {
    admit(subject("", place), FROM_ONE_PLACE, field);
    admit(subject(email, place), AT_ONE_ACCOUNT_FROM_ONE_PLACE, field);
    admit(subject(email, ""), AT_ONE_ACCOUNT, field);
  }

  void admitSignUp(String place) throws Mistake {
    admit(Secret.hash("sign-up", place), FROM_ONE_PLACE, "email");
  }

  /** Only failures count. Counts that have run out are swept away at the same time. */
  void forgive(String email, String place) {
    jdbi.useHandle(
        handle -> {
          handle.execute(
              "UPDATE password_tries SET tries = tries - 1 WHERE subject_hash = ? AND tries > 0",
              subject("", place));
          for (String subject : List.of(subject(email, place), subject(email, ""))) {
            handle.execute("UPDATE password_tries SET tries = 0 WHERE subject_hash = ?", subject);
          }
          // A window late, so that it is rare to delete a row that another request is counting.
          handle.execute(
              "DELETE FROM password_tries WHERE expires_at < ?",
              clock.millis() - WINDOW.toMillis());
        });
  }

  private void admit(String subject, int allowed, String field) throws Mistake {
    Count count;
    try {
      count = count(subject);
    } catch (UnableToExecuteStatementException anotherRequestMadeTheRow) {
      count = count(subject);
    }
    if (count.tries() > allowed) {
      long minutes = Duration.ofMillis(count.expiresAt() - clock.millis() - 1).toMinutes() + 1;
      throw new Mistake(
          429,
          field,
          "There have been too many tries. Wait "
              + (minutes == 1 ? "a minute" : minutes + " minutes")
              + ", then try again.");
    }
  }

  private Count count(String subject) {
    long now = clock.millis();
    long end = now + WINDOW.toMillis();
    return jdbi.inTransaction(
        handle -> {
          if (handle.execute(
                  "UPDATE password_tries SET tries = tries + 1 WHERE subject_hash = ?", subject)
              == 0) {
            handle.execute(
                "INSERT INTO password_tries (subject_hash, tries, expires_at) VALUES (?, 1, ?)",
                subject,
                end);
          }
          handle.execute(
              """
              UPDATE password_tries SET tries = 1, expires_at = ?
              WHERE subject_hash = ? AND expires_at <= ?""",
              end,
              subject,
              now);
          return handle
              .select(
                  "SELECT tries, expires_at FROM password_tries WHERE subject_hash = ?", subject)
              .map((row, context) -> new Count(row.getInt(1), row.getLong(2)))
              .one();
        });
  }

  private static String subject(String email, String place) {
    return Secret.hash("tries", email + " " + place);
  }
}
