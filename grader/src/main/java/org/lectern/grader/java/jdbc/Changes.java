package org.lectern.grader.java.jdbc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.Dump;
import org.lectern.grader.mysql.Session;
import org.lectern.grader.mysql.catalog.Table;

/** How one session's tables differ from another's, whatever the order of their rows. */
final class Changes {
  private Changes() {}

  /** One sorted line for each table or row that only one of the two has. */
  static List<String> between(Session before, Session after) {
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

  private static void count(Session session, int sign, Map<String, Integer> balance) {
    for (Table table : session.catalog().tables()) {
      if (!table.temporary()) {
        balance.merge("the table " + table.name() + " " + table.columnNames(), sign, Integer::sum);
        for (@Nullable Object[] row : session.rows(table)) {
          balance.merge(table.name() + " " + Dump.tuple(table, row), sign, Integer::sum);
        }
      }
    }
  }
}
