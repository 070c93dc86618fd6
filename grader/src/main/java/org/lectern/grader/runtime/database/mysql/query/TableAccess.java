package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.Type;

/**
 * How one table of a query is read in the written order, by the table's own indexes, as EXPLAIN
 * shows it.
 */
final class TableAccess {
  /** The number of its SELECT, and what EXPLAIN calls that. */
  int query;

  String role = "";

  /** Its place in the order of joining. */
  int position;

  /** The search that narrows it down, by constants or outer values. */
  @Nullable IndexRange search;

  /** The search that finds the partners of each row that is joined to it. */
  @Nullable IndexRange lookUp;

  /** The columns that some condition could search by. */
  final Set<String> searchable = new HashSet<>();

  boolean filtered;

  /** The types of its columns, by which an index sorts them. */
  final List<Type> columnTypes = new ArrayList<>();

  void noteScan(int place, List<Conjunct> conditions) {
    position = place;
    filtered = !conditions.isEmpty();
    for (Conjunct condition : conditions) {
      IndexRange found = condition.late() ? null : IndexRange.of(condition);
      if (found != null) {
        searchable.add(found.field().name());
        if (found.index() != null && (search == null || found.cost() < search.cost())) {
          search = found;
        }
      }
    }
  }

  void noteLookUp(IndexRange found) {
    if (found.index() != null) {
      searchable.add(found.field().name());
      if (lookUp == null || found.findsOneRow()) {
        lookUp = found;
      }
    }
  }
}
