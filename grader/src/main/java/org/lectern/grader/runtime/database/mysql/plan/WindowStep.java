package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Puts a window function's value in a slot of each row, and leaves them in the window's order. */
public record WindowStep(
    PlanStep input,
    RowSorter partitionBy,
    RowSorter orderBy,
    WindowFunction function,
    int slot,
    WorkBudget work)
    implements PlanStep {
  @Override
  public List<@Nullable Object[]> get() {
    List<List<@Nullable Object[]>> partitions =
        RowGrouper.of(input.get(), partitionBy.keys(), work);
    List<@Nullable Object[]> firsts = new ArrayList<>();
    for (List<@Nullable Object[]> partition : partitions) {
      firsts.add(partition.get(0));
    }
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (RowSorter.Entry first : partitionBy.sort(firsts, work)) {
      List<RowSorter.Entry> sorted = orderBy.sort(partitions.get(first.position()), work);
      WindowPartition partition = new WindowPartition(sorted, orderBy.ties(sorted));
      noteTies(partition);
      IntFunction<@Nullable Object> values = function.values().apply(partition);
      for (int i = 0; i < partition.size(); i++) {
        partition.row(i)[slot] = values.apply(i);
        work.keep(partition.row(i)[slot]);
        rows.add(partition.row(i));
      }
    }
    return rows;
  }

  private void noteTies(WindowPartition partition) {
    for (int i = 1; i < partition.size() && !work.isTied(); i++) {
      if (partition.firstPeer(i) < i
          && function.ambiguous().test(partition.row(i - 1), partition.row(i))) {
        work.markTied();
      }
    }
  }
}
