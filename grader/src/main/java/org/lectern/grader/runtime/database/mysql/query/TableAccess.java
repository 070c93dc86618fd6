package org.lectern.grader.runtime.database.mysql.query;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one table of a query is read. */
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
}
