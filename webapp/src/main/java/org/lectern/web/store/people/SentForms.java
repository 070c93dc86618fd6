package org.lectern.web.store.people;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.lectern.web.store.database.StoreSql;

/** Makes sure that a form creates something only once, even if it is sent twice or to two nodes. */
public record SentForms(StoreSql sql) {
  private static final Duration REMEMBERED = Duration.ofDays(30);
  private static final String DUPLICATE_KEY = "23505";

  /** The path of what the form made, now or earlier. {@code make} runs in this transaction. */
  public String once(String form, Supplier<String> make) {
    return first(form, make)
        .orElseGet(
            () -> sql.one(String.class, "SELECT made FROM sent_forms WHERE form_hash = ?", form));
  }

  /** For a form that makes a secret, which cannot be kept to be shown again. */
  public boolean isFirst(String form) {
    return first(form, () -> "").isPresent();
  }

  private Optional<String> first(String form, Supplier<String> make) {
    sql.update("DELETE FROM sent_forms WHERE sent_at < ?", sql.now() - REMEMBERED.toMillis());
    return sql.inTransaction(
        () -> {
          if (!claim(form)) {
            sql.rollback();
            return Optional.empty();
          }
          String made = make.get();
          sql.update("UPDATE sent_forms SET made = ? WHERE form_hash = ?", made, form);
          return Optional.of(made);
        });
  }

  /** The key makes a second request wait here until the first has ended. */
  private boolean claim(String form) {
    try {
      sql.update(
          "INSERT INTO sent_forms (form_hash, made, sent_at) VALUES (?, '', ?)", form, sql.now());
      return true;
    } catch (UnableToExecuteStatementException e) {
      if (e.getCause() instanceof SQLException cause && DUPLICATE_KEY.equals(cause.getSQLState())) {
        return false;
      }
      throw e;
    }
  }
}
