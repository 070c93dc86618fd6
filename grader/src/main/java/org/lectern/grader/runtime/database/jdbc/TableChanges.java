package org.lectern.grader.runtime.database.jdbc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.TableDefinition;

/** How one session's tables differ from another's, whatever the order of their rows. */
final class TableChanges {
  private TableChanges() {}

  /** One sorted line for each table or row that only one of the two has. */
  static List<String> between(SqlSession before, SqlSession after) {
    return between(before, after, after.engine().dialect()::tuple);
  }

  static List<String> between(
      SqlSession before,
      SqlSession after,
      BiFunction<TableDefinition, @Nullable Object[], String> describe) {
    Map<String, Integer> balance = new TreeMap<>();
    count(before, after, -1, balance, describe);
    count(after, before, 1, balance, describe);
    List<String> lines = new ArrayList<>();
    balance.forEach(
        (what, count) ->
            lines.addAll(
                Collections.nCopies(Math.abs(count), (count > 0 ? "adds " : "removes ") + what)));
    return lines;
  }

  private static void count(
      SqlSession session,
      SqlSession other,
      int sign,
      Map<String, Integer> balance,
      BiFunction<TableDefinition, @Nullable Object[], String> describe) {
    for (TableDefinition table : session.catalog().tables()) {
      if (!table.temporary()) {
        balance.merge("the table " + table.name() + " " + table.columnNames(), sign, Integer::sum);
        for (@Nullable Object[] row : unshared(table, session, other)) {
          balance.merge(table.name() + " " + describe.apply(table, row), sign, Integer::sum);
        }
      }
    }
  }

  /**
   * Leaves out the rows at each end that the other session has too, which in a large table are
   * most.
   */
  private static List<@Nullable Object[]> unshared(
      TableDefinition table, SqlSession session, SqlSession other) {
    List<@Nullable Object[]> own = session.rows(table);
    List<@Nullable Object[]> others =
        other.catalog().tables().contains(table) ? other.rows(table) : List.of();
    int most = Math.min(own.size(), others.size());
    int head = own == others ? most : 0;
    while (head < most && Arrays.deepEquals(own.get(head), others.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && Arrays.deepEquals(
            own.get(own.size() - 1 - tail), others.get(others.size() - 1 - tail))) {
      tail++;
    }
    return own.subList(head, own.size() - tail);
  }
}
