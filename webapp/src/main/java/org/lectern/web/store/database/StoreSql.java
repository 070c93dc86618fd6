package org.lectern.web.store.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Runs the store's SQL, which must be in the dialect that Derby and PostgreSQL share. A call that
 * is made while its thread is in a transaction joins that transaction.
 */
public record StoreSql(Jdbi jdbi, IdAllocator ids, Clock clock) {
  /** Converts the current row of a result to a value. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** The time as it is stored: milliseconds since 1970. */
  public long now() {
    return clock.millis();
  }

  /** An unused id for a new row of the table. */
  public long nextId(String table) {
    return withHandle(handle -> ids.next(handle, table));
  }

  /** Runs one statement, and returns the number of rows that it changed. */
  public int update(String statement, @Nullable Object... values) {
    return withHandle(handle -> handle.execute(statement, values));
  }

  public <T> List<T> list(RowReader<T> reader, String query, Object... values) {
    return withHandle(
        handle -> handle.select(query, values).map((row, context) -> reader.read(row)).list());
  }

  /** For a query of one column. */
  public <T> List<T> list(Class<T> type, String query, Object... values) {
    return withHandle(handle -> handle.select(query, values).mapTo(type).list());
  }

  /** The rows are all read before the stream starts, so its steps may run other statements. */
  public <T> Stream<T> stream(RowReader<T> reader, String query, Object... values) {
    return list(reader, query, values).stream();
  }

  /** For a query that always has a value, such as a count. */
  public <T> T one(Class<T> type, String query, Object... values) {
    return find(type, query, values).orElseThrow();
  }

  public <T> Optional<T> find(RowReader<T> reader, String query, Object... values) {
    return withHandle(
        handle -> handle.select(query, values).map((row, context) -> reader.read(row)).findOne());
  }

  /** For a query of one value. Empty if there is no row, or if the value is null. */
  public <T> Optional<T> find(Class<T> type, String query, Object... values) {
    return withHandle(handle -> handle.select(query, values).mapTo(type).findOne());
  }

  public boolean exists(String query, Object... values) {
    return withHandle(handle -> handle.select(query, values).mapTo(String.class).findFirst())
        .isPresent();
  }

  /** Runs all of the work on one connection, and lets it use Jdbi directly. */
  public <T> T withHandle(HandleCallback<T, RuntimeException> work) {
    return jdbi.withHandle(work);
  }

  public <T> T inTransaction(Supplier<T> work) {
    return jdbi.inTransaction(handle -> work.get());
  }

  public void useTransaction(Runnable work) {
    jdbi.useTransaction(handle -> work.run());
  }

  /** Undoes what the current transaction has done. */
  public void rollback() {
    jdbi.useHandle(Handle::rollback);
  }

  /** A transaction that may delete with a cascade. See {@link CascadingDeletes} for the reason. */
  public <T> T inCascade(Supplier<T> work) {
    return jdbi.withHandle(new CascadingDeletes.Cascade<T, RuntimeException>(handle -> work.get()));
  }

  public void useCascade(Runnable work) {
    inCascade(
        () -> {
          work.run();
          return true;
        });
  }
}
