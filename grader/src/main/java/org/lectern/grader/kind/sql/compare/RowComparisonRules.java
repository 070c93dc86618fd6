package org.lectern.grader.kind.sql.compare;

import java.util.Map;

/**
 * What counts when outcomes are compared.
 *
 * @param rowOrder whether the order of a sorted result is compared
 * @param columnNames whether columns are matched by name
 * @param columnOrder whether columns are matched by position
 * @param arbitraryIds the AUTO_INCREMENT column, by table, whose values depend on the order in
 *     which rows happen to be inserted
 */
public record RowComparisonRules(
    boolean rowOrder, boolean columnNames, boolean columnOrder, Map<String, String> arbitraryIds) {}
