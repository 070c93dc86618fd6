package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;

/** A recursive table: each round reads the rows that the round before it added. */
public final class RecursionStep implements PlanStep {
  private final LongSupplier mostRounds;

  private final PlanStep anchor;
  private final List<Scalar> distinctOn;
  private final RowLimit enough;
  private final WorkBudget work;
  private final List<PlanStep> recursiveParts = new ArrayList<>();
  private List<@Nullable Object[]> latest = List.of();

  /** {@code distinctOn} is empty for UNION ALL. It stops early once there are enough rows. */
  public RecursionStep(
      PlanStep anchor,
      List<Scalar> distinctOn,
      RowLimit enough,
      LongSupplier mostRounds,
      WorkBudget work) {
    this.mostRounds = mostRounds;
    this.anchor = anchor;
    this.distinctOn = distinctOn;
    this.enough = enough;
    this.work = work;
  }

  /** The previous round's rows, which the table's name means inside its own definition. */
  public PlanStep latest() {
    return () -> latest;
  }

  public void add(PlanStep recursivePart) {
    recursiveParts.add(recursivePart);
  }

  @Override
  public List<@Nullable Object[]> get() {
    List<@Nullable Object[]> all = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    latest = unseen(anchor.get(), seen);
    for (int round = 0; !latest.isEmpty(); round++) {
      all.addAll(latest);
      work.hold(all.size(), latest.get(0).length);
      if (enough.isFilledBy(all.size())) {
        break;
      } else if (round > mostRounds.getAsLong()) {
        throw SqlError.limit(
            "The recursion passed the limit of "
                + mostRounds.getAsLong()
                + " rounds. Give its recursive part a WHERE that ends it.");
      }
      List<@Nullable Object[]> found = new ArrayList<>();
      for (PlanStep part : recursiveParts) {
        found.addAll(part.get());
      }
      latest = unseen(found, seen);
    }
    return all;
  }

  private List<@Nullable Object[]> unseen(List<@Nullable Object[]> rows, Set<Object> seen) {
    if (distinctOn.isEmpty()) {
      return rows;
    }
    return rows.stream().filter(row -> seen.add(MatchKeys.of(distinctOn, row, work))).toList();
  }
}
