package org.lectern.grader.runtime.database.derby.engine;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.derby.sandbox.WorkMeter;
import org.lectern.grader.runtime.database.value.Type;

/** Runs a prepared statement, and reads its result. */
final class DerbyResults {
  private DerbyResults() {}

  /**
   * Runs it within the limits of the meter.
   *
   * @param typed whether values keep their types, or else become the texts that Derby prints
   */
  static StatementResult run(PreparedStatement statement, WorkMeter meter, boolean typed)
      throws SQLException {
    if (!statement.execute()) {
      return StatementResult.affected(Math.max(0, statement.getUpdateCount()), 0);
    }
    try (ResultSet found = statement.getResultSet()) {
      List<ResultColumn> columns = columns(found.getMetaData(), typed);
      List<@Nullable Object[]> rows = new ArrayList<>();
      while (found.next()) {
        @Nullable Object[] row = new Object[columns.size()];
        for (int i = 0; i < row.length; i++) {
          Type type = columns.get(i).type();
          row[i] = DerbyTypes.fromJdbc(value(found, i + 1, type), type);
          // Derby's metadata can promise fewer decimals than a value has.
          if (row[i] instanceof BigDecimal number && number.scale() > type.scale()) {
            columns.set(
                i,
                new ResultColumn(
                    columns.get(i).name(), Type.decimal(65, number.scale()), true, null));
          }
        }
        meter.keepRow(row);
        rows.add(row);
      }
      return StatementResult.of(columns, rows);
    }
  }

  static List<ResultColumn> columns(ResultSetMetaData shape, boolean typed) throws SQLException {
    List<ResultColumn> columns = new ArrayList<>();
    for (int i = 1; i <= shape.getColumnCount(); i++) {
      Type type =
          typed
              ? DerbyTypes.of(shape.getColumnType(i), shape.getPrecision(i), shape.getScale(i))
              : Type.TEXT;
      boolean nullable = shape.isNullable(i) != ResultSetMetaData.columnNoNulls;
      columns.add(new ResultColumn(shape.getColumnLabel(i), type, nullable, null));
    }
    return columns;
  }

  private static @Nullable Object value(ResultSet found, int column, Type type)
      throws SQLException {
    return switch (type.family()) {
      case TEXT -> found.getString(column);
      case BYTES -> found.getBytes(column);
      default -> found.getObject(column);
    };
  }
}
