package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;

/** The last step of a query: its columns, DISTINCT, ORDER BY and LIMIT. */
public final class OutputStep implements PlanStep {
  private final PlanStep input;
  private final List<Scalar> columns;
  private final Mode mode;
  private final RowSorter sorter;
  private final RowLimit limit;
  private final WorkBudget work;
  private int[] ties = new int[0];
  private int found;

  /** When the columns are computed, which matters to user variables. */
  public enum Mode {
    AFTER_SORTING,
    /** After sorting, and only for the rows that are kept, because they have side effects. */
    ONLY_IF_KEPT,
    /** Before sorting, to drop the duplicates. */
    DISTINCT
  }

  public OutputStep(
      PlanStep input,
      List<Scalar> columns,
      Mode mode,
      RowSorter sorter,
      RowLimit limit,
      WorkBudget work) {
    this.input = input;
    this.columns = columns;
    this.mode = mode;
    this.sorter = sorter;
    this.limit = limit;
    this.work = work;
  }

  /** For each row of the last run, a number that it shares with the rows that it ties with. */
  public int @Nullable [] tieGroups() {
    return sorter.isEmpty() ? null : ties;
  }

  /** How many rows the last run had before its LIMIT. */
  public int found() {
    return found;
  }

  /** For EXISTS: a step that has rows exactly when this one has, and skips needless work. */
  public PlanStep existenceRows() {
    return limit == RowLimit.ALL ? input::some : this;
  }

  @Override
  public List<@Nullable Object[]> get() {
    List<@Nullable Object[]> rows = input.get();
    if (mode == Mode.DISTINCT) {
      rows = SetStep.distinct(rows, columns, work);
    }
    found = rows.size();
    if (sorter.isEmpty() && limit == RowLimit.ALL) {
      return project(rows);
    }
    List<RowSorter.Entry> sorted = sorter.sort(rows, work);
    int[] allTies = sorter.ties(sorted);
    int start = limit.start(found);
    int end = limit.end(found);
    while (limit.withTies() && end > start && end < found && allTies[end] == allTies[end - 1]) {
      end++;
    }
    List<@Nullable Object[]> kept = new ArrayList<>(end - start);
    boolean cutsTies = end < found && allTies[end] < end;
    List<RowSorter.Entry> first = cutsTies ? sorter.first(sorted, end) : sorted;
    for (int i = start; i < end; i++) {
      kept.add(first.get(i).row());
    }
    if (end > start && (splitsTie(sorted, allTies, start) || splitsTie(sorted, allTies, end))) {
      work.markTied();
    }
    ties = Arrays.copyOfRange(allTies, start, end);
    return project(kept);
  }

  private List<@Nullable Object[]> project(List<@Nullable Object[]> rows) {
    work.spend((long) rows.size() * columns.size());
    work.hold(rows.size(), columns.size());
    List<@Nullable Object[]> projected = new ArrayList<>(rows.size());
    for (@Nullable Object[] row : rows) {
      projected.add(PlanStep.evaluate(columns, row, work));
    }
    return projected;
  }

  /** Whether a LIMIT that cuts here separates rows that tie but have different output. */
  private boolean splitsTie(List<RowSorter.Entry> sorted, int[] allTies, int cut) {
    if (cut == 0 || cut == found || allTies[cut] != allTies[cut - 1] || work.isTied()) {
      return false;
    } else if (mode == Mode.ONLY_IF_KEPT) {
      return true;
    }
    try {
      @Nullable Object[] model = PlanStep.evaluate(columns, sorted.get(cut).row(), work);
      for (int i = 0; i < found; i++) {
        if (allTies[i] == allTies[cut]
            && !Arrays.deepEquals(model, PlanStep.evaluate(columns, sorted.get(i).row(), work))) {
          return true;
        }
      }
      return false;
    } catch (SqlError e) {
      // A row that LIMIT drops must not fail the query.
      return true;
    }
  }
}
