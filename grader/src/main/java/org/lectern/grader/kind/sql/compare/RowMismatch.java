package org.lectern.grader.kind.sql.compare;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.kind.sql.run.ResultCell;
import org.lectern.grader.kind.sql.run.ResultRows;

/**
 * How one result or table of an answer differs from the solution's.
 *
 * @param order for each column of {@code expected}, its place in {@code actual}; empty for {@link
 *     Sort#COLUMNS}
 * @param missing indexes into {@code expected}
 * @param extra indexes into {@code actual}
 */
public record RowMismatch(
    Kind kind,
    ResultRows expected,
    ResultRows actual,
    List<Integer> order,
    List<Integer> missing,
    List<Integer> extra) {

  /** The most serious first. */
  public enum Kind {
    COLUMNS,
    ROWS,
    ORDER,
    /** The rows came in a right order, but by luck: the query allows a wrong one. */
    OPEN_ORDER
  }

  public boolean isTable() {
    return !expected.name().isEmpty();
  }

  /**
   * A value that differs in an otherwise matching row.
   *
   * @param heading the column's heading in the answer
   */
  public record ChangedCell(String heading, ResultCell expected, ResultCell actual) {}

  /** What differs between each missing row and an extra one, if there are as many of each. */
  public List<ChangedCell> changedCells() {
    List<ChangedCell> cells = new ArrayList<>();
    for (int i = 0; missing.size() == extra.size() && i < missing.size(); i++) {
      for (int column = 0; column < order.size(); column++) {
        int place = order.get(column);
        ResultCell wanted = expected.rows().get(missing.get(i))[column];
        if (place >= 0 && !wanted.matches(actual.rows().get(extra.get(i))[place])) {
          cells.add(
              new ChangedCell(
                  actual.columns().get(place), wanted, actual.rows().get(extra.get(i))[place]));
        }
      }
    }
    return cells;
  }
}
