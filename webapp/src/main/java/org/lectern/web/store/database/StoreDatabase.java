package org.lectern.web.store.database;

import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.Arguments;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.lectern.grader.text.UserFacingException;

/** All that differs between Derby and PostgreSQL. */
public abstract sealed class StoreDatabase implements AutoCloseable permits DataFolder, Postgres {
  /** The database's location, for a message. It holds no secret. */
  public abstract String place();

  /** Whether other nodes may be using it. */
  public abstract boolean shared();

  public abstract DataSource source();

  DataSource migrationSource() {
    return source();
  }

  abstract String textType();

  /** What follows {@code ALTER TABLE ... DROP} to drop the table's primary key. */
  abstract String primaryKey(String table);

  /** SQL for a migration, which gives an unused learner's id to rows numbered by {@code place}. */
  abstract String newLearnerId();

  abstract IdAllocator ids();

  /** Makes new ids start above those of restored rows. */
  public abstract void continueIdsAfter(Handle handle, long highest);

  @Override
  public abstract void close();

  /** Without a pool, for a command that makes a few connections. */
  public Jdbi jdbi() {
    return jdbi(source());
  }

  public StoreSql sql(DataSource pool, Clock clock) {
    return new StoreSql(jdbi(pool), ids(), clock);
  }

  /** Ends Derby's own threads, which would keep an undeployed WAR in memory. */
  public static void stopDerby() {
    DataFolder.shutDown("");
  }

  Jdbi jdbi(DataSource connections) {
    // By default a failed statement's message has its arguments, which would reach the log.
    return Jdbi.create(connections)
        // Derby refuses Jdbi's untyped null. This way, each driver finds the column's type.
        .configure(
            Arguments.class,
            config ->
                config.setUntypedNullArgument(
                    (place, statement, context) -> statement.setObject(place, null)))
        .configure(
            StatementExceptions.class,
            config -> config.setMessageRendering(StatementExceptions.MessageRendering.NONE));
  }

  /** The migrations. Data from a later release is refused, not misread. */
  public FluentConfiguration migrations() {
    Map<String, String> placeholders =
        new HashMap<>(Map.of("text", textType(), "newLearnerId", newLearnerId()));
    Stream.of(
            "tasks",
            "marks",
            "regrade_items",
            "hints",
            "solutions_shown",
            "reviews",
            "try_it_sites")
        .forEach(table -> placeholders.put(table + "_pkey", primaryKey(table)));
    return Flyway.configure(StoreDatabase.class.getClassLoader())
        .dataSource(migrationSource())
        .locations("classpath:org/lectern/web/store")
        .failOnMissingLocations(true)
        .ignoreMigrationPatterns(new String[0])
        .placeholders(placeholders);
  }

  /** An exception whose one-line message says why it could not be opened, read or written. */
  public UserFacingException explain(String verb, Exception failure) {
    if (failure instanceof UserFacingException explained) {
      return explained;
    }
    return new UserFacingException(
        failure instanceof FlywayValidateException
            ? "The database in "
                + place()
                + " was written by a later release of Lectern, or by a changed one. Use that one."
            : "Cannot " + verb + " the database in " + place() + ": " + StoreOutage.cause(failure),
        failure);
  }
}
