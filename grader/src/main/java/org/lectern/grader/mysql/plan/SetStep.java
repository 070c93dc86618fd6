package org.lectern.grader.mysql.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.syntax.SetOperation;

/**
 * UNION, INTERSECT or EXCEPT of two steps whose columns have the same types.
 *
 * @param columns read each column of such a row
 */
public record SetStep(
    SetOperation.Kind kind, boolean all, Rows left, Rows right, List<Scalar> columns, Work work)
    implements Rows {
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
    int[] leaders = Groups.leaders(both, columns, work);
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
      List<@Nullable Object[]> rows, List<Scalar> keys, Work work) {
    int[] leaders = Groups.leaders(rows, keys, work);
    List<@Nullable Object[]> kept = new ArrayList<>();
    for (int i = 0; i < leaders.length; i++) {
      if (leaders[i] == i) {
        kept.add(rows.get(i));
      }
    }
    return kept;
  }
}
