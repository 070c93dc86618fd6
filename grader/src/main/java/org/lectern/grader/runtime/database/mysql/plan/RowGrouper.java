package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;

/** Groups the rows that have equal keys. */
final class RowGrouper {
  private RowGrouper() {}

  /** The groups in the order of their first rows, each with its rows in their order. */
  static List<List<@Nullable Object[]>> of(
      List<@Nullable Object[]> rows, List<Scalar> keys, WorkBudget work) {
    if (keys.isEmpty()) {
      return rows.isEmpty() ? List.of() : List.of(rows);
    }
    int[] leaders = leaders(rows, keys, work);
    int[] groupOf = new int[leaders.length];
    List<List<@Nullable Object[]>> groups = new ArrayList<>();
    for (int i = 0; i < leaders.length; i++) {
      if (leaders[i] == i) {
        groupOf[i] = groups.size();
        groups.add(new ArrayList<>());
      }
      groups.get(groupOf[leaders[i]]).add(rows.get(i));
    }
    return groups;
  }

  /** For each row, the position of the first row with the same key. */
  static int[] leaders(List<@Nullable Object[]> rows, List<Scalar> keys, WorkBudget work) {
    if (rows.size() < 2) {
      return new int[rows.size()];
    }
    work.hash(rows.size());
    Map<Object, Integer> firsts = new HashMap<>();
    int[] leaders = new int[rows.size()];
    for (int i = 0; i < leaders.length; i++) {
      Object key = MatchKeys.of(keys, rows.get(i), work);
      Integer first = firsts.putIfAbsent(key, i);
      leaders[i] = first == null ? i : first;
    }
    return leaders;
  }
}
