package org.lectern.grader.runtime.database.mysql.execute;

import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.Write;
import org.lectern.grader.runtime.database.value.DataType;

/**
 * Outside UTC, refuses what would have to convert a stored TIMESTAMP to or from the session's zone.
 */
record TimeZoneGuard(SessionState state) {
  void check(Statement statement) {
    if (usesRows(statement) && mayUseTimestamp(statement)) {
      throw SqlError.unsupported(
          "statements on a view or on a table with a TIMESTAMP column, in another time_zone than UTC");
    }
  }

  private static boolean usesRows(Statement statement) {
    return !(statement instanceof Definition.OfProgram)
        && (statement instanceof Write
            || statement instanceof Definition.AlterTable
            || !statement.find(Query.class).isEmpty()
            || statement instanceof Query);
  }

  private boolean mayUseTimestamp(Node statement) {
    return statement.find(TableElement.ColumnDefinition.class).stream()
            .anyMatch(column -> column.type().name().equals("TIMESTAMP"))
        || statement.find(TableName.class).stream()
            .flatMap(
                name ->
                    state.catalog().relations().stream()
                        .filter(each -> each.name().equalsIgnoreCase(name.name())))
            .anyMatch(
                relation ->
                    !(relation instanceof TableDefinition table)
                        || table.columns().stream()
                            .anyMatch(column -> column.type().base() == DataType.TIMESTAMP));
  }
}
