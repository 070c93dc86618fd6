package org.lectern.grader.runtime.database.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.derby.engine.DerbySession;
import org.lectern.grader.runtime.database.derby.sandbox.DatabaseImage;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyErrors;
import org.lectern.grader.runtime.database.derby.sandbox.PrivateDatabase;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.verdict.Status;

/** Derby's own driver, on a private database that is taken on first use. */
final class DerbyBackend implements JdbcBackend {
  private static final int STEPS_PER_CONNECTION = 20_000;

  private final JdbcSample sample;
  private final DatabaseImage original;
  private final List<Connection> connections = new ArrayList<>();
  private @Nullable PrivateDatabase database;
  private boolean closed;

  /** Derby's readers wait for a writer, so what was committed before a transaction is kept. */
  private DatabaseImage lastCommitted;

  /** The connection that was last handed to code, and whether a reset has made it free again. */
  private @Nullable Connection handed;

  private boolean handedIsFree;

  /** For an exercise's own database, the first name that the code gives it. */
  private @Nullable String name;

  private @Nullable SQLException failure;
  private String failedSql = "";

  DerbyBackend(JdbcSample sample, DatabaseImage original) {
    this.sample = sample;
    this.original = original;
    this.lastCommitted = original;
    this.name = sample.sharedName().isEmpty() ? null : sample.sharedName();
  }

  @Override
  public Set<String> driverNames() {
    return Set.of(
        "org.apache.derby.jdbc.EmbeddedDriver",
        "org.apache.derby.jdbc.ClientDriver",
        "org.apache.derby.jdbc.AutoloadedDriver",
        "org.apache.derby.iapi.jdbc.AutoloadedDriver");
  }

  @Override
  public Connection open(String url, Properties attributes) throws SQLException {
    RunBudget.charge(STEPS_PER_CONNECTION);
    DerbyAddress address = DerbyAddress.of(url, attributes);
    if (address.path().isEmpty()) {
      if (!address.asksTo("shutdown")) {
        throw SqlExceptions.noDriver(url);
      }
      shutDown();
      throw new SQLException("Derby system shutdown.", "XJ015", 50_000);
    }
    checkName(address);
    if (address.asksTo("shutdown") || address.asksTo("drop")) {
      shutDown();
      if (address.asksTo("drop")) {
        restore(PrivateDatabase.emptyImage());
      }
      String done = address.asksTo("drop") ? "dropped" : "shutdown";
      throw new SQLNonTransientConnectionException(
          "Database '" + address.path() + "' " + done + ".", "08006", 45_000);
    }
    Connection own = newConnection();
    JdbcServer.noteOpened(() -> PrivateDatabase.surely(own::isClosed));
    return DerbyHandler.connection(this, own, url.split(";", -1)[0]);
  }

  /** Hundreds of compared calls share one connection, which is as new for each. */
  @Override
  public Connection connect() {
    Connection reused = handedIsFree ? handed : null;
    Connection connection =
        PrivateDatabase.surely(
            () -> {
              if (reused == null || reused.isClosed()) {
                return newConnection();
              }
              reused.setAutoCommit(true);
              reused.setReadOnly(false);
              reused.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
              return inSampleSchema(reused);
            });
    handed = connection;
    handedIsFree = false;
    return DerbyHandler.connection(
        this, connection, "jdbc:derby:memory:" + (name == null ? "sample" : name));
  }

  @Override
  public void reset() {
    handedIsFree = true;
    failure = null;
    restore(original);
  }

  @Override
  public void load(String dump) {
    try (SqlSession loaded = sample.engine().load(sample.name(), dump)) {
      restore(((DerbySession) loaded).image());
    }
  }

  @Override
  public boolean isWritten() {
    return committedImage() != original;
  }

  @Override
  public SqlSession committed() {
    return new DerbySession(committedImage());
  }

  @Override
  public String advice() {
    if (failure == null || closed) {
      return "";
    }
    String message = String.valueOf(failure.getMessage()).strip().replaceAll(" {2,}", " ");
    return explain(failure, failedSql)
        .sentence()
        .replace(message, "")
        .replaceFirst("^\\.", "")
        .strip();
  }

  @Override
  public void close() {
    closed = true;
    if (database != null) {
      database.close();
      database = null;
    }
  }

  /** An object that an answer has kept must never reach the database of a later answer. */
  PrivateDatabase database() throws SQLException {
    if (closed) {
      throw new SQLNonTransientConnectionException("No current connection.", "08003", 40_000);
    } else if (database == null) {
      database = PrivateDatabase.take(lastCommitted);
    }
    JdbcServer.realTime().ifPresent(database::setClock);
    return database;
  }

  /** The database as it is without the open transactions. */
  DatabaseImage committedImage() {
    if (database != null && !database.hasUncommittedWrites()) {
      lastCommitted = database.image();
    }
    return lastCommitted;
  }

  /** Ends the run at a wall or a limit. Any other exception is the code's to handle. */
  SQLException failed(SQLException thrown, String sql) throws SQLException {
    database().noteFailure(thrown);
    if (DerbyErrors.isStop(thrown)) {
      SqlError stop = explain(thrown, sql);
      throw JdbcServer.refuse(
          stop.kind() == SqlError.Kind.LIMIT ? Status.LIMIT : Status.INVALID, stop.sentence());
    }
    failure = thrown;
    failedSql = sql;
    return thrown;
  }

  private SqlError explain(SQLException thrown, String sql) {
    return PrivateDatabase.surely(this::database).error(thrown, new Span(sql, 0, sql.length()));
  }

  private void checkName(DerbyAddress address) {
    if (name == null && !address.leadsOutside()) {
      name = address.name();
    }
    boolean shared = !sample.sharedName().isEmpty();
    if (!address.name().equalsIgnoreCase(name) || (!shared && address.leadsOutside())) {
      throw JdbcServer.refuse(
          Status.INVALID,
          "The database %s is not allowed here. Your code has one database, at jdbc:derby:%s."
              .formatted(RunFailure.tidy(address.path()), name == null ? "sample" : name));
    }
  }

  private Connection newConnection() throws SQLException {
    Connection connection = inSampleSchema(database().connect());
    connections.add(connection);
    return connection;
  }

  private Connection inSampleSchema(Connection connection) throws SQLException {
    if (!sample.name().equals(connection.getSchema())) {
      connection.setSchema(sample.name());
    }
    return connection;
  }

  private void shutDown() throws SQLException {
    for (Connection connection : connections) {
      if (!connection.isClosed()) {
        connection.rollback();
        connection.close();
      }
    }
    connections.clear();
  }

  private void restore(DatabaseImage image) {
    lastCommitted = image;
    if (database != null) {
      database.restore(image);
    }
  }
}
