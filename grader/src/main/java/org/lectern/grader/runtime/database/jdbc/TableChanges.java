package org.lectern.grader.runtime.database.jdbc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.TableDefinition;

/** How one session's tables differ from another's, whatever the order of their rows. */
final class TableChanges {
  private TableChanges() {}

  /** One sorted line for each table or row that only one of the two has. */
  static List<String> between(SqlSession before, SqlSession after) {
    Map<String, Integer> balance = new TreeMap<>();
    count(before, -1, balance);
    count(after, 1, balance);
    List<String> lines = new ArrayList<>();
    balance.forEach(
        (what, count) ->
            lines.addAll(
                Collections.nCopies(Math.abs(count), (count > 0 ? "adds " : "removes ") + what)));
    return lines;
  }

  private static void count(SqlSession session, int sign, Map<String, Integer> balance) {
    Dialect dialect = session.engine().dialect();
    for (TableDefinition table : session.catalog().tables()) {
      if (!table.temporary()) {
        balance.merge("the table " + table.name() + " " + table.columnNames(), sign, Integer::sum);
        for (@Nullable Object[] row : session.rows(table)) {
          balance.merge(table.name() + " " + dialect.tuple(table, row), sign, Integer::sum);
        }
      }
    }
  }
}
