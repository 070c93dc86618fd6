package org.lectern.grader.kind.sql.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lectern.grader.kind.sql.run.ResultCell;
import org.lectern.grader.kind.sql.run.ResultRows;

/** Matches the solution's rows with the answer's, on one dataset. */
record RowPairing(ResultRows expected, ResultRows actual) {
  /** The most pairs of rows that are compared one by one to list how two long results differ. */
  private static final int MOST_COMPARED = 1_000_000;

  /**
   * Whether both hold the same rows, each as many times.
   *
   * @param order for each expected column, its place in the actual rows, or -1 to leave it out
   * @param sorted whether each row must also stand among those that it ties with
   */
  boolean fits(int[] order, boolean sorted) {
    if (expected.size() != actual.size()) {
      return false;
    }
    boolean[] taken = new boolean[actual.size()];
    // One search rules out most wrong orders of the columns, before all rows are hashed.
    if (expected.isLong() && !take(0, order, new boolean[taken.length], sorted)) {
      return false;
    }
    for (int row : unpaired(order, taken, sorted)) {
      if (!take(row, order, taken, sorted)) {
        return false;
      }
    }
    return true;
  }

  /** The expected rows that must be searched for: all of them, unless both results are long. */
  private int[] unpaired(int[] order, boolean[] taken, boolean sorted) {
    int[] rows = ColumnOrder.identity(expected.size());
    if (!expected.isLong() || !actual.isLong()) {
      return rows;
    }
    RowHashing hashing = new RowHashing(this, order, sorted, taken);
    return hashing.pairMatching(hashing.pairEqual(rows));
  }

  /** Marks a matching row as taken. It starts at the same position, where the match usually is. */
  private boolean take(int row, int[] order, boolean[] taken, boolean sorted) {
    for (int step = 0; step < taken.length; step++) {
      int candidate = (row + step) % taken.length;
      if (!taken[candidate]
          && (!sorted || expected.tie(row, candidate))
          && same(expected.rows().get(row), actual.rows().get(candidate), order)) {
        taken[candidate] = true;
        return true;
      }
    }
    return false;
  }

  static boolean same(ResultCell[] left, ResultCell[] right, int[] order) {
    for (int i = 0; i < order.length; i++) {
      if (order[i] >= 0 && !left[i].matches(right[order[i]])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the answer ties two different rows whose order the solution decides. */
  boolean leavesOrderOpen() {
    int[] own = ColumnOrder.identity(actual.width());
    int start = 0;
    boolean unlike = false;
    for (int row = 1; row < actual.size(); row++) {
      if (actual.tie(start, row)) {
        unlike |= !same(actual.rows().get(start), actual.rows().get(row), own);
        if (unlike && !expected.tie(start, row)) {
          return true;
        }
      } else {
        start = row;
        unlike = false;
      }
    }
    return false;
  }

  RowMismatch mismatch(RowMismatch.Kind kind, int[] order) {
    List<Integer> missing = new ArrayList<>();
    boolean[] taken = new boolean[actual.size()];
    int[] unpaired = unpaired(order, taken, false);
    boolean searches =
        (long) unpaired.length * taken.length <= MOST_COMPARED
            || !expected.isLong()
            || !actual.isLong();
    for (int row : unpaired) {
      if (!searches || !take(row, order, taken, false)) {
        missing.add(row);
      }
    }
    List<Integer> extra =
        IntStream.range(0, taken.length).filter(row -> !taken[row]).boxed().toList();
    return new RowMismatch(
        kind, expected, actual, Arrays.stream(order).boxed().toList(), missing, extra);
  }
}
