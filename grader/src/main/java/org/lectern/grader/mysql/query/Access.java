package org.lectern.grader.mysql.query;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one table of a query is read. */
final class Access {
  /** The number of its SELECT, and what EXPLAIN calls that. */
  int query;

  String role = "";

  /** Its place in the order of joining. */
  int position;

  /** The search that narrows it down, by constants or outer values. */
  @Nullable Search search;

  /** The search that finds the partners of each row that is joined to it. */
  @Nullable Search lookUp;

  /** The columns that some condition could search by. */
  final Set<String> searchable = new HashSet<>();

  boolean filtered;
}
