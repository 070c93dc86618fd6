package org.lectern.grader.kind.sql.compare;

import java.util.Map;
import java.util.Set;

/**
 * What counts when outcomes are compared.
 *
 * @param rowOrder whether the order of a sorted result is compared
 * @param columnNames whether columns are matched by name
 * @param columnOrder whether columns are matched by position
 * @param arbitraryIds the AUTO_INCREMENT column, by table, whose values depend on the order in
 *     which rows happen to be inserted
 * @param timestamps the ON UPDATE columns, as table.column, that the task does not ask to set
 */
public record RowComparisonRules(
    boolean rowOrder,
    boolean columnNames,
    boolean columnOrder,
    Map<String, String> arbitraryIds,
    Set<String> timestamps) {
  /** Rules under which every timestamp counts. */
  public RowComparisonRules(
      boolean rowOrder,
      boolean columnNames,
      boolean columnOrder,
      Map<String, String> arbitraryIds) {
    this(rowOrder, columnNames, columnOrder, arbitraryIds, Set.of());
  }
}
