package org.lectern.grader.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows to show, each value as the text that the MySQL client prints, or null.
 *
 * @param name the table's name, or empty for the result of a query
 * @param focus what matters in a counterexample's table, or null if all of it is alike
 */
public record Table(
    String name, List<String> columns, List<List<@Nullable String>> rows, @Nullable Focus focus) {
  /** A table in which nothing is folded or marked. */
  public Table(String name, List<String> columns, List<List<@Nullable String>> rows) {
    this(name, columns, rows, null);
  }

  /**
   * What a reader should look at first.
   *
   * @param folded indexes of the columns that play no part in the mistake; it may be all of them
   * @param changed the values that a write changed or added
   * @param omitted how many rows of a long table were left out
   */
  public record Focus(List<Integer> folded, List<Cell> changed, int omitted) {}

  /** The place of a value, as indexes into the rows and the columns. */
  public record Cell(int row, int column) {}
}
