package org.lectern.grader.verdict;

import java.util.List;

/**
 * The solution's rows beside the answer's: a query's result, or a table after a write.
 *
 * @param missing indexes of the rows of {@code expected} that the answer lacks
 * @param extra indexes of the rows of {@code actual} that should not be there
 */
public record Difference(
    Table expected, Table actual, List<Integer> missing, List<Integer> extra) {}
