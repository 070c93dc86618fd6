package org.lectern.web.store.database;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleConsumer;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/**
 * Runs the store's SQL, which must be in the dialect that Derby and PostgreSQL share. A call that
 * is made while its thread is in a transaction joins that transaction.
 */
public record StoreSql(Jdbi jdbi, IdAllocator ids, Clock clock) {
  /** The time as it is stored: milliseconds since 1970. */
  public long now() {
    return clock.millis();
  }

  /** Runs one statement, and returns the number of rows that it changed. */
  public int update(String statement, @Nullable Object... values) {
    return withHandle(handle -> handle.execute(statement, values));
  }

  public <T> List<T> list(RowMapper<T> mapper, String query, Object... values) {
    return withHandle(handle -> handle.select(query, values).map(mapper).list());
  }

  /** For a query of one column. */
  public <T> List<T> list(Class<T> type, String query, Object... values) {
    return withHandle(handle -> handle.select(query, values).mapTo(type).list());
  }

  public <T> Optional<T> find(RowMapper<T> mapper, String query, Object... values) {
    return withHandle(handle -> handle.select(query, values).map(mapper).findOne());
  }

  /** For a query of one value. Empty if there is no row, or if the value is null. */
  public <T> Optional<T> find(Class<T> type, String query, Object... values) {
    return withHandle(handle -> handle.select(query, values).mapTo(type).findOne());
  }

  public boolean exists(String query, Object... values) {
    return withHandle(handle -> handle.select(query, values).mapTo(String.class).findFirst())
        .isPresent();
  }

  public <T> T withHandle(HandleCallback<T, RuntimeException> work) {
    return jdbi.withHandle(work);
  }

  public <T> T inTransaction(HandleCallback<T, RuntimeException> work) {
    return jdbi.inTransaction(work);
  }

  public void useTransaction(HandleConsumer<RuntimeException> work) {
    jdbi.useTransaction(work);
  }

  /** A transaction that may delete with a cascade. See {@link CascadingDeletes} for the reason. */
  public <T> T inCascade(HandleCallback<T, RuntimeException> work) {
    return jdbi.withHandle(new CascadingDeletes.Cascade<>(work));
  }

  public void useCascade(HandleConsumer<RuntimeException> work) {
    inCascade(work.asCallback());
  }
}
