package org.lectern.grader.runtime.database.jdbc;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLSyntaxErrorException;
import java.sql.Savepoint;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlSession;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.syntax.ProgramName;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Values;

/** Implements {@link Connection}, and keeps the settings that belong to one connection. */
final class ConnectionHandler implements JdbcHandler {
  private final String url;
  private final long opened = JdbcServer.generation();
  private final Connection connection = JdbcHandler.proxy(Connection.class, this);
  private @Nullable String database;
  private long lastInsertId;
  private boolean autoCommit = true;
  private boolean readOnly;
  private boolean closed;
  private int isolation = Connection.TRANSACTION_REPEATABLE_READ;
  private int savepoints;
  private List<SessionEnvironment.Warning> warnings = List.of();

  ConnectionHandler(String url, @Nullable String database) {
    this.url = url;
    this.database = database;
  }

  Connection connection() {
    return connection;
  }

  boolean isClosed() {
    return closed || opened != JdbcServer.generation();
  }

  boolean isReadOnly() {
    return readOnly;
  }

  List<SessionEnvironment.Warning> warnings() {
    return warnings;
  }

  /** Runs a statement with this connection's settings in force. */
  StatementResult run(SqlSession server, Statement statement) {
    // These handlers imitate MySQL's driver, which speaks to no other engine.
    MySqlSession session = (MySqlSession) server;
    SessionEnvironment environment = session.environment();
    if (environment.system().isOn("autocommit") != autoCommit) {
      session.run("SET autocommit = " + (autoCommit ? 1 : 0));
    }
    environment.setDatabase(database);
    environment.setLastInsertId(lastInsertId);
    JdbcServer.realTime().map(DateTime::of).ifPresent(environment::setNow);
    StatementResult result = session.execute(statement);
    autoCommit = environment.system().isOn("autocommit");
    database = environment.database();
    lastInsertId = environment.lastInsertId();
    warnings = List.copyOf(environment.warnings());
    return result;
  }

  RoutineDefinition procedure(ProgramName name) throws SQLException {
    try {
      return (RoutineDefinition) MySqlBackend.current().session().catalog().resolve(name, database);
    } catch (SqlError missing) {
      throw SqlExceptions.of(missing);
    }
  }

  void use(String name) throws SQLException {
    database =
        MySqlBackend.current()
            .session()
            .catalog()
            .database(name)
            .orElseThrow(
                () -> new SQLSyntaxErrorException("Unknown database '" + name + "'", "42000", 1049))
            .name();
  }

  @Override
  public @Nullable Object handle(Call call) throws SQLException {
    if (call.name().equals("close")) {
      closed = true;
      MySqlBackend.current().release(this);
      return null;
    } else if (call.name().equals("isClosed")) {
      return isClosed();
    } else if (call.name().equals("isValid")) {
      return !isClosed();
    } else if (isClosed()) {
      throw new SQLNonTransientConnectionException(
          "No operations allowed after connection closed.", "08003");
    }
    return switch (call.name()) {
      case "createStatement" ->
          new StatementHandler(this, null, scrolls(call, 0), false).statement();
      case "prepareStatement" ->
          new StatementHandler(
                  this,
                  new PreparedSql(call.text(0)),
                  scrolls(call, 1),
                  StatementHandler.asksForKeys(call))
              .statement();
      case "prepareCall" ->
          new StatementHandler(this, new CallParameters(this, call.text(0)), scrolls(call, 1))
              .statement();
      case "getMetaData" ->
          JdbcHandler.proxy(DatabaseMetaData.class, new DatabaseMetaDataHandler(connection, url));
      case "setSavepoint" -> savepoint(call.count() == 0 ? "s" + ++savepoints : call.text(0));
      case "createBlob" -> LargeObjectHandler.blob(new byte[0]);
      case "createClob", "createNClob" -> LargeObjectHandler.clob("");
      case "getAutoCommit" -> autoCommit;
      case "getCatalog" -> database == null ? "" : database;
      case "getTransactionIsolation" -> isolation;
      case "isReadOnly" -> readOnly;
      case "nativeSQL" -> call.text(0);
      case "getSchema", "getWarnings", "clearWarnings", "setSchema" -> null;
      default -> {
        change(call);
        yield null;
      }
    };
  }

  private void change(Call call) throws SQLException {
    switch (call.name()) {
      case "setAutoCommit" -> {
        if (call.flag() && !autoCommit) {
          end("COMMIT");
        }
        autoCommit = call.flag();
      }
      case "commit", "rollback" -> {
        if (call.count() == 1) {
          send("ROLLBACK TO SAVEPOINT " + nameOf(call));
        } else if (autoCommit) {
          String message = "Can't call " + call.name() + " when autocommit=true";
          throw call.name().equals("commit")
              ? new SQLException(message)
              : new SQLNonTransientConnectionException(message, "08003");
        } else {
          end(call.name());
        }
      }
      case "releaseSavepoint" -> send("RELEASE SAVEPOINT " + nameOf(call));
      case "setCatalog" -> use(call.text(0));
      case "setReadOnly" -> readOnly = call.flag();
      case "setTransactionIsolation" -> isolation = call.number(0);
      default -> call.unsupported();
    }
  }

  /** A connection has nothing to end while the open transaction is another's. */
  private void end(String statement) throws SQLException {
    if (!MySqlBackend.current().isBusyWithAnother(this)) {
      send(statement);
    }
  }

  StatementResult send(String sql) throws SQLException {
    return MySqlBackend.current().execute(this, MySqlBackend.current().parse(sql));
  }

  private Savepoint savepoint(String name) throws SQLException {
    send("SAVEPOINT " + Values.identifier(name));
    return JdbcHandler.proxy(
        Savepoint.class,
        call -> call.name().equals("getSavepointName") ? name : call.unsupported());
  }

  private static String nameOf(Call call) throws SQLException {
    return Values.identifier(
        ((Savepoint) Objects.requireNonNull(call.argument(0))).getSavepointName());
  }

  /** Reads the type and concurrency of result sets, if they are among the arguments. */
  private static boolean scrolls(Call call, int first) {
    if (call.count() < first + 2) {
      return false;
    }
    if (call.number(first + 1) == ResultSet.CONCUR_UPDATABLE) {
      throw JdbcServer.unsupported("result sets that can be updated");
    }
    return call.number(first) != ResultSet.TYPE_FORWARD_ONLY;
  }
}
