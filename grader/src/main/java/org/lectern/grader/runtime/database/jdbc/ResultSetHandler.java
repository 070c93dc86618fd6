package org.lectern.grader.runtime.database.jdbc;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.text.Spelling;

/** Implements {@link ResultSet}, as a cursor over rows that were all read at once. */
final class ResultSetHandler implements JdbcHandler {
  private final StatementResult result;
  private final @Nullable StatementHandler source;
  private final boolean scrolls;
  private final int size;
  private final ResultSet resultSet = JdbcHandler.proxy(ResultSet.class, this);

  /** 0 is before the first row, and one more than the size is after the last. */
  private int row;

  private boolean wasNull;
  private boolean closed;

  ResultSetHandler(StatementResult result, @Nullable StatementHandler source, boolean scrolls) {
    this.result = result;
    this.source = source;
    this.scrolls = scrolls;
    this.size = result.rows().size();
  }

  ResultSet resultSet() {
    return resultSet;
  }

  void close() {
    closed = true;
  }

  @Override
  public @Nullable Object handle(Call call) throws SQLException {
    closed |= call.name().equals("close") || (source != null && source.isClosed());
    if (call.name().equals("close") || call.name().equals("isClosed")) {
      return closed;
    } else if (closed) {
      throw new SQLException(
          "Operation not allowed after ResultSet closed. It closes when its statement is closed or run again.",
          "S1000");
    }
    return switch (call.name()) {
      case "next" -> moveTo(row + 1L);
      case "previous" -> scrollTo(row - 1L);
      case "first" -> scrollTo(1);
      case "last" -> scrollTo(size);
      case "beforeFirst" -> scrollTo(0);
      case "afterLast" -> scrollTo(size + 1L);
      case "relative" -> scrollTo((long) row + call.number(0));
      case "absolute" -> scrollTo(call.number(0) + (call.number(0) < 0 ? size + 1L : 0));
      case "isBeforeFirst" -> size > 0 && row == 0;
      case "isAfterLast" -> size > 0 && row > size;
      case "isFirst" -> size > 0 && row == 1;
      case "isLast" -> size > 0 && row == size;
      case "getRow" -> row > size ? 0 : row;
      case "getType" -> scrolls ? ResultSet.TYPE_SCROLL_INSENSITIVE : ResultSet.TYPE_FORWARD_ONLY;
      case "getConcurrency" -> ResultSet.CONCUR_READ_ONLY;
      case "wasNull" -> wasNull;
      case "findColumn" -> find(call.text(0));
      case "getStatement" -> source == null ? null : source.statement();
      case "getMetaData" ->
          JdbcHandler.proxy(
              ResultSetMetaData.class, new ResultSetMetaDataHandler(result.columns()));
      case "getWarnings", "clearWarnings", "setFetchSize" -> null;
      default ->
          call.name().startsWith("get") && call.count() > 0 ? read(call) : call.unsupported();
    };
  }

  private boolean scrollTo(long wanted) throws SQLException {
    if (!scrolls) {
      throw new SQLException(
          "Operation not allowed for a result set of type ResultSet.TYPE_FORWARD_ONLY.", "S1000");
    }
    return moveTo(wanted);
  }

  private boolean moveTo(long wanted) {
    row = (int) Math.max(0, Math.min(size + 1L, wanted));
    return row >= 1 && row <= size;
  }

  private @Nullable Object read(Call call) throws SQLException {
    int number = call.argument(0) instanceof Integer given ? given : find(call.text(0));
    if (size == 0) {
      throw new SQLException(
          "Illegal operation on empty result set. Check that next() returned true.", "S1000");
    } else if (row == 0) {
      throw new SQLException("Before start of result set. Call next() first.", "S1000");
    } else if (row > size) {
      throw new SQLException("After end of result set. The last next() returned false.", "S1000");
    }
    Type type = ResultSetMetaDataHandler.column(result.columns(), number).type();
    Object value = result.rows().get(row - 1)[number - 1];
    wasNull = value == null;
    return ColumnValues.read(value, type, call.wantedClass());
  }

  private int find(String label) throws SQLException {
    List<String> headings = result.headings();
    int found = numberOf(label, headings);
    if (found == 0) {
      found =
          numberOf(
              label,
              result.columns().stream().map(each -> each.source() + "." + each.name()).toList());
    }
    if (found == 0) {
      String suggestion = Spelling.suggestion(label, headings);
      String known = " The result has " + String.join(", ", headings) + ".";
      throw new SQLException(
          "Column '" + label + "' not found." + (suggestion.isEmpty() ? known : suggestion),
          "S0022");
    }
    return found;
  }

  /** Counts from 1, and gives 0 if there is no such heading. */
  private static int numberOf(String label, List<String> headings) {
    RunBudget.charge(headings.size());
    for (int i = 0; i < headings.size(); i++) {
      if (headings.get(i).equalsIgnoreCase(label)) {
        return i + 1;
      }
    }
    return 0;
  }
}
