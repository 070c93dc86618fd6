package org.lectern.grader.runtime.database.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ParameterMode;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;

/**
 * The parameters of a {@link java.sql.CallableStatement}. Like Connector/J, it passes user
 * variables for a procedure's OUT parameters, and selects them after the call. A function is called
 * in a SELECT, and its result is parameter 1.
 */
final class CallParameters {
  private static final Pattern ESCAPE =
      Pattern.compile("(?is)\\s*+\\{\\s*+(\\?\\s*+=\\s*+)?call\\s(.*)\\}[\\s;]*+");

  private final ConnectionHandler client;
  private final PreparedSql sql;
  private final boolean isFunction;

  /** The procedure's parameters for which there is a mark, by the mark's number. */
  private final Map<Integer, RoutineDefinition.Parameter> marked = new TreeMap<>();

  private final Map<Integer, Scalar> outputs = new HashMap<>();
  private boolean wasNull;

  CallParameters(ConnectionHandler client, String text) throws SQLException {
    Matcher escape = ESCAPE.matcher(text);
    this.client = client;
    this.sql = new PreparedSql(unescaped(text));
    this.isFunction = escape.matches() && escape.group(1) != null;
    JdbcServer.noteSent(text);
    if (MySqlBackend.current().parse(sql.text()) instanceof ProgramStatement.CallProcedure call) {
      List<RoutineDefinition.Parameter> parameters =
          client.procedure(call.procedure()).parameters();
      for (int i = 0; i < Math.min(parameters.size(), call.arguments().size()); i++) {
        if (call.arguments().get(i) instanceof Expression.Parameter mark) {
          marked.put(mark.index() + 1, parameters.get(i));
        }
      }
    }
  }

  /**
   * The SQL for JDBC's <code>{call p()}</code> and <code>{? = call f()}</code>, or else the text.
   */
  static String unescaped(String text) {
    Matcher escape = ESCAPE.matcher(text);
    return escape.matches()
        ? (escape.group(1) == null ? "CALL " : "SELECT ") + escape.group(2)
        : text;
  }

  PreparedSql sql() {
    return sql;
  }

  /** Whether a method of the statement is about its OUT parameters. */
  static boolean isAboutOutputs(JdbcHandler.Call call) {
    return call.method().getDeclaringClass() == java.sql.CallableStatement.class
        && !call.name().startsWith("set");
  }

  @Nullable Object handle(JdbcHandler.Call call) throws SQLException {
    if (call.name().equals("wasNull")) {
      return wasNull;
    }
    int number = numberOf(call);
    if (isFunction ? number != 1 : !outMarks().contains(number)) {
      throw SqlExceptions.misuse("Parameter number " + number + " is not an OUT parameter");
    } else if (call.name().equals("registerOutParameter")) {
      return null;
    }
    Scalar output = outputs.get(number);
    if (output == null) {
      throw new SQLException(
          "No output parameters returned by procedure. Call execute() first.", "S1000");
    }
    wasNull = output.value() == null;
    return ColumnValues.read(output.value(), output.type(), call.wantedClass());
  }

  void set(JdbcHandler.Call call, @Nullable Object value) throws SQLException {
    sql.set(numberOf(call) - (isFunction ? 1 : 0), value);
  }

  /** Sets the variables of the INOUT parameters, and gives the statement to run. */
  String start() throws SQLException {
    outputs.clear();
    Map<Integer, String> variables = new HashMap<>();
    for (int number : outMarks()) {
      variables.put(number, variable(number));
      if (requireNonNull(marked.get(number)).mode() == ParameterMode.INOUT) {
        client.send("SET " + variable(number) + " = " + sql.literalAt(number));
      }
    }
    return sql.filled(variables);
  }

  /** Reads the outputs. Says whether the result was a function's, which is not shown as rows. */
  boolean finish(StatementResult result) throws SQLException {
    if (isFunction) {
      outputs.put(1, firstValue(result));
    }
    for (int number : outMarks()) {
      Scalar value = firstValue(client.send("SELECT " + variable(number)));
      outputs.put(number, value.as(requireNonNull(marked.get(number)).type()));
    }
    return isFunction;
  }

  private List<Integer> outMarks() {
    return marked.entrySet().stream()
        .filter(mark -> mark.getValue().mode() != ParameterMode.IN)
        .map(Map.Entry::getKey)
        .toList();
  }

  private int numberOf(JdbcHandler.Call call) throws SQLException {
    if (call.argument(0) instanceof Integer number) {
      return number;
    }
    String name = call.text(0);
    for (Map.Entry<Integer, RoutineDefinition.Parameter> mark : marked.entrySet()) {
      if (mark.getValue().name().equalsIgnoreCase(name)) {
        return mark.getKey();
      }
    }
    throw SqlExceptions.misuse("No parameter named '" + name + "'");
  }

  private static Scalar firstValue(StatementResult result) {
    return result.rows().isEmpty()
        ? Scalar.NULL
        : Scalar.of(result.rows().get(0)[0], result.columns().get(0).type());
  }

  private static String variable(int number) {
    return "@com_mysql_jdbc_outparam_" + number;
  }
}
