package org.lectern.grader.runtime.database.jdbc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.MySqlDump;
import org.lectern.grader.runtime.database.mysql.MySqlSession;

/** How one session's tables differ from another's, whatever the order of their rows. */
final class TableChanges {
  private TableChanges() {}

  /** One sorted line for each table or row that only one of the two has. */
  static List<String> between(MySqlSession before, MySqlSession after) {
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

  private static void count(MySqlSession session, int sign, Map<String, Integer> balance) {
    for (TableDefinition table : session.catalog().tables()) {
      if (!table.temporary()) {
        balance.merge("the table " + table.name() + " " + table.columnNames(), sign, Integer::sum);
        for (@Nullable Object[] row : session.rows(table)) {
          balance.merge(table.name() + " " + MySqlDump.tuple(table, row), sign, Integer::sum);
        }
      }
    }
  }
}
