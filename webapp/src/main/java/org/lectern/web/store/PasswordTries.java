package org.lectern.web.store;

import java.time.Clock;
import java.time.Duration;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;

/** Counts of recent tries, which all nodes share. A subject is a hash of who tried, and where. */
public final class PasswordTries {
  private final Jdbi jdbi;
  private final Clock clock;

  /** The tries so far, and how long it is until the count starts again. */
  public record Count(int tries, Duration left) {}

  public PasswordTries(Store store) {
    jdbi = store.jdbi();
    clock = store.clock();
  }

  /** Adds a try. A count lasts for {@code window} from its first try. */
  public Count count(String subject, Duration window) {
    try {
      return add(subject, window);
    } catch (UnableToExecuteStatementException anotherRequestMadeTheRow) {
      return add(subject, window);
    }
  }

  public boolean has(String subject) {
    return jdbi.withHandle(
        handle ->
            handle
                .select(
                    "SELECT tries FROM password_tries WHERE subject_hash = ? AND expires_at > ?",
                    subject,
                    clock.millis())
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
  }

  public void takeBack(String subject) {
    execute(
        "UPDATE password_tries SET tries = tries - 1 WHERE subject_hash = ? AND tries > 0",
        subject);
  }

  public void clear(String subject) {
    execute("UPDATE password_tries SET tries = 0 WHERE subject_hash = ?", subject);
  }

  /** Deletes the counts that ended at least this long ago. */
  public void sweep(Duration ago) {
    execute("DELETE FROM password_tries WHERE expires_at < ?", clock.millis() - ago.toMillis());
  }

  private void execute(String statement, Object argument) {
    jdbi.useHandle(handle -> handle.execute(statement, argument));
  }

  private Count add(String subject, Duration window) {
    long now = clock.millis();
    long end = now + window.toMillis();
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
              .map(
                  (row, context) ->
                      new Count(row.getInt(1), Duration.ofMillis(row.getLong(2) - now)))
              .one();
        });
  }
}
