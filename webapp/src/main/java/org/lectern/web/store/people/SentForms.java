package org.lectern.web.store.people;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.lectern.web.store.database.StoreSql;

/** Has a form make its thing once, however often it is sent, and to whichever node. */
public final class SentForms {
  private static final Duration REMEMBERED = Duration.ofDays(30);
  private static final String DUPLICATE_KEY = "23505";

  private final StoreSql sql;

  public SentForms(StoreSql sql) {
    this.sql = sql;
  }

  /** The path of what the form made, now or earlier. {@code make} runs in this transaction. */
  public String once(String form, Supplier<String> make) {
    return first(form, make)
        .orElseGet(
            () ->
                sql.find(String.class, "SELECT made FROM sent_forms WHERE form_hash = ?", form)
                    .orElseThrow());
  }

  /** For a form that makes a secret, which cannot be kept to be shown again. */
  public boolean isFirst(String form) {
    return first(form, () -> "").isPresent();
  }

  private Optional<String> first(String form, Supplier<String> make) {
    sql.update("DELETE FROM sent_forms WHERE sent_at < ?", sql.now() - REMEMBERED.toMillis());
    return sql.inTransaction(
        handle -> {
          if (!claim(handle, form)) {
            handle.rollback();
            return Optional.empty();
          }
          String made = make.get();
          handle.execute("UPDATE sent_forms SET made = ? WHERE form_hash = ?", made, form);
          return Optional.of(made);
        });
  }

  /** The key makes a second request wait here until the first has ended. */
  private boolean claim(Handle handle, String form) {
    try {
      handle.execute(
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
