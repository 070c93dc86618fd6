package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.syntax.SetOperation;

/**
 * UNION, INTERSECT or EXCEPT of two steps whose columns have the same types.
 *
 * @param columns read each column of such a row
 */
public record SetStep(
    SetOperation.Kind kind,
    boolean all,
    PlanStep left,
    PlanStep right,
    List<Scalar> columns,
    WorkBudget work)
    implements PlanStep {
  @Override
  public List<@Nullable Object[]> get() {
    List<@Nullable Object[]> both = new ArrayList<>(left.get());
    int lefts = both.size();
    both.addAll(right.get());
    work.spend(both.size());
    work.hold(both.size(), columns.size());
    if (kind == SetOperation.Kind.UNION) {
      return all ? both : distinct(both, columns, work);
    }
    int[] leaders = RowGrouper.leaders(both, columns, work);
    int[] onTheRight = new int[leaders.length];
    for (int i = lefts; i < leaders.length; i++) {
      onTheRight[leaders[i]]++;
    }
    List<@Nullable Object[]> kept = new ArrayList<>();
    for (int i = 0; i < lefts; i++) {
      boolean matched = onTheRight[leaders[i]]-- > 0;
      if ((all || leaders[i] == i) && matched == (kind == SetOperation.Kind.INTERSECT)) {
        kept.add(both.get(i));
      }
    }
    return kept;
  }

  /** The first of each set of rows that have the same keys. */
  static List<@Nullable Object[]> distinct(
      List<@Nullable Object[]> rows, List<Scalar> keys, WorkBudget work) {
    int[] leaders = RowGrouper.leaders(rows, keys, work);
    List<@Nullable Object[]> kept = new ArrayList<>();
    for (int i = 0; i < leaders.length; i++) {
      if (leaders[i] == i) {
        kept.add(rows.get(i));
      }
    }
    return kept;
  }
}
