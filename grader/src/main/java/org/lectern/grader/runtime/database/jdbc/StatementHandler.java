package org.lectern.grader.runtime.database.jdbc;

import java.sql.BatchUpdateException;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Write;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.jvm.guard.RunBudget;

/**
 * Implements {@link Statement}, or {@link PreparedStatement} if it is given prepared SQL, or {@link
 * CallableStatement} if it is given a call.
 */
final class StatementHandler implements JdbcHandler {
  private static final List<ResultColumn> KEY =
      List.of(new ResultColumn("GENERATED_KEY", Type.UNSIGNED, false, null));
  private static final Pattern SETTER =
      Pattern.compile(
          "set(N?String|Boolean|Bytes?|Short|Int|Long|Float|Double|BigDecimal|Date|Time|Timestamp|Object|Null"
              + "|Blob|N?Clob|(Binary|Ascii|N?Character)Stream)");

  private final ConnectionHandler client;
  private final @Nullable PreparedSql prepared;
  private final @Nullable CallParameters callable;
  private final boolean scrolls;
  private final Statement statement;
  private final List<String> batch = new ArrayList<>();
  private final List<@Nullable Object[]> keys = new ArrayList<>();

  /** The results that getMoreResults has yet to reach. Those of a CALL end with its count. */
  private final Deque<StatementResult> pending = new ArrayDeque<>();

  private List<SessionEnvironment.Warning> warnings = List.of();
  private @Nullable ResultSetHandler rows;
  private boolean givesKeys;
  private boolean closed;
  private long count = -1;
  private int maxRows;

  StatementHandler(
      ConnectionHandler client,
      @Nullable PreparedSql prepared,
      boolean scrolls,
      boolean givesKeys) {
    this.client = client;
    this.prepared = prepared;
    this.callable = null;
    this.scrolls = scrolls;
    this.givesKeys = givesKeys;
    this.statement =
        prepared == null
            ? JdbcHandler.proxy(Statement.class, this)
            : JdbcHandler.proxy(PreparedStatement.class, this);
  }

  StatementHandler(ConnectionHandler client, CallParameters callable, boolean scrolls) {
    this.client = client;
    this.prepared = callable.sql();
    this.callable = callable;
    this.scrolls = scrolls;
    this.statement = JdbcHandler.proxy(CallableStatement.class, this);
  }

  /** Whether the argument after the SQL asks for generated keys, by a flag or by their columns. */
  static boolean asksForKeys(Call call) {
    return call.count() == 2
        && call.argument(1) != null
        && !Integer.valueOf(Statement.NO_GENERATED_KEYS).equals(call.argument(1));
  }

  Statement statement() {
    return statement;
  }

  boolean isClosed() {
    return closed || client.isClosed();
  }

  @Override
  public String describe(Class<?> type) {
    return prepared == null ? type.getName() : type.getName() + ": " + prepared;
  }

  @Override
  public @Nullable Object handle(Call call) throws SQLException {
    if (call.name().equals("close")) {
      closed = true;
      return null;
    } else if (call.name().equals("isClosed")) {
      return isClosed();
    } else if (isClosed()) {
      throw SqlExceptions.misuse("No operations allowed after statement closed.");
    } else if (callable != null && CallParameters.isAboutOutputs(call)) {
      return callable.handle(call);
    }
    return switch (call.name()) {
      case "execute", "executeQuery", "executeUpdate", "executeLargeUpdate" -> execute(call);
      case "executeBatch" -> executeBatch();
      case "executeLargeBatch" -> Arrays.stream(executeBatch()).asLongStream().toArray();
      case "addBatch" -> batch.add(sql(call));
      case "getResultSet" -> rows == null ? null : rows.resultSet();
      case "getUpdateCount" -> Integer.valueOf((int) count);
      case "getLargeUpdateCount" -> Long.valueOf(count);
      case "getMoreResults" -> {
        if (call.count() == 1 && call.number(0) == Statement.KEEP_CURRENT_RESULT) {
          rows = null;
        }
        nextResult();
        yield rows != null;
      }
      case "getGeneratedKeys" -> generatedKeys();
      case "getConnection" -> client.connection();
      case "getMaxRows" -> maxRows;
      case "setMaxRows" -> maxRows = call.number(0);
      case "getWarnings" -> firstWarning();
      case "clearWarnings" -> warnings = List.of();
      case "setFetchSize", "setQueryTimeout", "setPoolable" -> null;
      default -> {
        change(call);
        yield null;
      }
    };
  }

  private void change(Call call) throws SQLException {
    if (call.name().equals("clearBatch")) {
      batch.clear();
    } else if (prepared != null && call.name().equals("clearParameters")) {
      prepared.clear();
    } else if (prepared != null && SETTER.matcher(call.name()).matches()) {
      Object value = call.name().equals("setNull") ? null : LargeObjectHandler.parameter(call);
      if (callable == null) {
        prepared.set(call.number(0), value);
      } else {
        callable.set(call, value);
      }
    } else {
      call.unsupported();
    }
  }

  private String sql(Call call) throws SQLException {
    if (prepared != null && call.count() == 0) {
      JdbcServer.noteSent(prepared.text());
      return callable == null ? prepared.filled(Map.of()) : callable.start();
    }
    JdbcServer.noteSent(call.text(0));
    return call.text(0);
  }

  private Object execute(Call call) throws SQLException {
    String sql = sql(call);
    givesKeys = call.count() == 0 ? givesKeys : asksForKeys(call);
    keys.clear();
    ResultSetHandler found = run(sql, call.name());
    return switch (call.name()) {
      case "execute" -> Boolean.valueOf(found != null);
      case "executeQuery" -> // For a CALL that sent no rows, Connector/J still gives a result set.
          Objects.requireNonNullElseGet(
                  found, () -> new ResultSetHandler(StatementResult.affected(0, 0), this, scrolls))
              .resultSet();
      case "executeUpdate" -> Integer.valueOf((int) count);
      default -> Long.valueOf(count);
    };
  }

  private @Nullable ResultSetHandler run(String sql, String method) throws SQLException {
    pending.clear();
    nextResult();
    if (sql.isBlank()) {
      throw SqlExceptions.misuse("Can not issue empty query.");
    }
    var parsed = MySqlBackend.current().parse(CallParameters.unescaped(sql));
    boolean writes = parsed instanceof Write || parsed instanceof Definition;
    if (sql.contains("?") && !parsed.find(Expression.Parameter.class).isEmpty()) {
      throw new SQLSyntaxErrorException(
          "A ? needs a PreparedStatement, which is then run without giving it the SQL again.",
          "42000",
          1064);
    } else if (writes && method.equals("executeQuery")) {
      throw givesNoRows();
    } else if (writes && client.isReadOnly()) {
      throw SqlExceptions.misuse(
          "Connection is read-only. Queries leading to data modification are not allowed.");
    }
    StatementResult result = MySqlBackend.current().execute(client, parsed);
    warnings = client.warnings();
    if (callable != null && callable.finish(result)) {
      return null;
    } else if (parsed instanceof ProgramStatement.CallProcedure) {
      pending.addAll(method.endsWith("Update") ? List.of() : result.sent());
      pending.add(result);
      nextResult();
    } else if (!result.hasRows()) {
      if (method.equals("executeQuery")) {
        throw givesNoRows();
      }
      // Connector/J counts the rows that an UPDATE finds, even those that it leaves as they were.
      count = result.affected() + result.unchanged();
      noteKeys(result, parsed instanceof Write.Insert insert && !insert.onDuplicate().isEmpty());
    } else if (method.endsWith("Update")) {
      throw new SQLException(
          "Statement.executeUpdate() cannot issue statements that produce result sets. Use executeQuery().",
          "01S03");
    } else {
      show(result);
    }
    return rows;
  }

  /** The real driver gets only the first key, and counts on from it. */
  private void noteKeys(StatementResult result, boolean upsert) {
    for (long i = 0; result.insertId() != 0 && i < (upsert ? 1 : count); i++) {
      keys.add(new Object[] {result.insertId() + i});
    }
  }

  /** Goes on after a statement that fails, and reports the last failure at the end. */
  private int[] executeBatch() throws SQLException {
    List<String> due = List.copyOf(batch);
    batch.clear();
    keys.clear();
    givesKeys |= prepared == null;
    int[] counts = new int[due.size()];
    SQLException failed = null;
    for (int i = 0; i < counts.length; i++) {
      try {
        run(due.get(i), "executeUpdate");
        counts[i] = (int) count;
      } catch (SQLException e) {
        counts[i] = Statement.EXECUTE_FAILED;
        failed = e;
      }
    }
    if (failed != null) {
      throw new BatchUpdateException(
          failed.getMessage(), failed.getSQLState(), failed.getErrorCode(), counts, failed);
    }
    return counts;
  }

  private ResultSet generatedKeys() throws SQLException {
    if (!givesKeys) {
      throw SqlExceptions.misuse(
          "Generated keys not requested. Give Statement.RETURN_GENERATED_KEYS after the SQL.");
    }
    RunBudget.charge(keys.size());
    return new ResultSetHandler(StatementResult.of(KEY, List.copyOf(keys)), this, true).resultSet();
  }

  private @Nullable SQLWarning firstWarning() {
    RunBudget.charge((long) STEPS_PER_CALL * STEPS_PER_CALL * warnings.size());
    SQLWarning first = null;
    for (int i = warnings.size() - 1; i >= 0; i--) {
      SQLWarning before =
          new SQLWarning(warnings.get(i).message(), "01000", warnings.get(i).number());
      before.setNextWarning(first);
      first = before;
    }
    return first;
  }

  private void show(StatementResult result) {
    int size = result.rows().size();
    List<@Nullable Object[]> kept =
        result.rows().subList(0, maxRows > 0 ? Math.min(maxRows, size) : size);
    rows = new ResultSetHandler(StatementResult.of(result.columns(), kept), this, scrolls);
  }

  private void nextResult() {
    if (rows != null) {
      rows.close();
    }
    StatementResult next = pending.poll();
    rows = null;
    count = next == null || next.hasRows() ? -1 : next.affected();
    if (next != null && next.hasRows()) {
      show(next);
    }
  }

  private static SQLException givesNoRows() {
    return SqlExceptions.misuse(
        "Statement.executeQuery() cannot issue statements that do not produce result sets. Use executeUpdate().");
  }
}
