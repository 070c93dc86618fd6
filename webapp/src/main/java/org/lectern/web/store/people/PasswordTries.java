package org.lectern.web.store.people;

import java.time.Duration;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.lectern.web.store.database.StoreSql;

/** Counts of recent tries, which all nodes share. A subject is a hash of who tried, and where. */
public record PasswordTries(StoreSql sql) {

  /** The tries so far, and how long it is until the count starts again. */
  public record Count(int tries, Duration left) {}

  /** Adds a try. A count lasts for {@code window} from its first try. */
  public Count count(String subject, Duration window) {
    try {
      return add(subject, window);
    } catch (UnableToExecuteStatementException anotherRequestMadeTheRow) {
      return add(subject, window);
    }
  }

  public boolean has(String subject) {
    return sql.exists(
        "SELECT tries FROM password_tries WHERE subject_hash = ? AND expires_at > ?",
        subject,
        sql.now());
  }

  public void takeBack(String subject) {
    sql.update(
        "UPDATE password_tries SET tries = tries - 1 WHERE subject_hash = ? AND tries > 0",
        subject);
  }

  public void clear(String subject) {
    sql.update("UPDATE password_tries SET tries = 0 WHERE subject_hash = ?", subject);
  }

  /** Deletes the counts that ended at least this long ago. */
  public void sweep(Duration ago) {
    sql.update("DELETE FROM password_tries WHERE expires_at < ?", sql.now() - ago.toMillis());
  }

  private Count add(String subject, Duration window) {
    long now = sql.now();
    long end = now + window.toMillis();
    return sql.inTransaction(
        () -> {
          if (sql.update(
                  "UPDATE password_tries SET tries = tries + 1 WHERE subject_hash = ?", subject)
              == 0) {
            sql.update(
                "INSERT INTO password_tries (subject_hash, tries, expires_at) VALUES (?, 1, ?)",
                subject,
                end);
          }
          sql.update(
              """
              UPDATE password_tries SET tries = 1, expires_at = ?
              WHERE subject_hash = ? AND expires_at <= ?""",
              end,
              subject,
              now);
          return sql.find(
                  row -> new Count(row.getInt(1), Duration.ofMillis(row.getLong(2) - now)),
                  "SELECT tries, expires_at FROM password_tries WHERE subject_hash = ?",
                  subject)
              .orElseThrow();
        });
  }
}
