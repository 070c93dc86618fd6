package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Aggregation;

/**
 * One row for each group, in the order of the keys: a copy of the group's first row, with each
 * aggregate in its slot. Without keys all rows are one group, even if there are none.
 *
 * @param rollupSlot where a row of totals holds the number of keys that it keeps; -1 without ROLLUP
 */
public record GroupStep(
    PlanStep input,
    RowSorter keys,
    List<Slot> aggregates,
    int rollupSlot,
    int width,
    WorkBudget work)
    implements PlanStep {
  /** An aggregate, and where its value goes. */
  public record Slot(int slot, Aggregation aggregation) {}

  @Override
  public List<@Nullable Object[]> get() {
    List<@Nullable Object[]> rows = input.get();
    List<@Nullable Object[]> totals = new ArrayList<>();
    if (keys.isEmpty()) {
      totals.add(total(rows));
      return totals;
    }
    List<List<@Nullable Object[]>> groups = RowGrouper.of(rows, keys.keys(), work);
    List<@Nullable Object[]> firsts = new ArrayList<>(groups.size());
    for (List<@Nullable Object[]> group : groups) {
      firsts.add(group.get(0));
    }
    List<RowSorter.Entry> sorted = keys.sort(firsts, work);
    int[] runStarts = new int[keys.keys().size()];
    for (int i = 0; i < sorted.size(); i++) {
      totals.add(total(groups.get(sorted.get(i).position())));
      if (rollupSlot >= 0) {
        int shared = i + 1 < sorted.size() ? keys.sharedKeys(sorted.get(i), sorted.get(i + 1)) : -1;
        for (int kept = runStarts.length - 1; kept > shared; kept--) {
          totals.add(rolledUp(groups, sorted.subList(runStarts[kept], i + 1), kept));
          runStarts[kept] = i + 1;
        }
      }
    }
    return totals;
  }

  private @Nullable Object[] rolledUp(
      List<List<@Nullable Object[]>> groups, List<RowSorter.Entry> run, int kept) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (RowSorter.Entry entry : run) {
      rows.addAll(groups.get(entry.position()));
    }
    @Nullable Object[] total = total(rows, run.get(run.size() - 1).row().clone());
    total[rollupSlot] = kept;
    return total;
  }

  private @Nullable Object[] total(List<@Nullable Object[]> group) {
    return total(group, group.isEmpty() ? new Object[width] : group.get(0).clone());
  }

  private @Nullable Object[] total(List<@Nullable Object[]> group, @Nullable Object[] total) {
    work.spend((long) group.size() * aggregates.size());
    for (Slot slot : aggregates) {
      Aggregation.Accumulator accumulator = slot.aggregation().start().get();
      for (@Nullable Object[] row : group) {
        accumulator.add(row);
      }
      total[slot.slot()] = accumulator.result();
      work.keep(total[slot.slot()]);
    }
    return total;
  }
}
