package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.derby.KeyMatcher;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.value.ValueComparison;

/**
 * Joins two steps. Their rows are equally wide, and each has filled its own slots. Derby finds the
 * pairs whose keys are equal; the other conditions are then tested on each pair.
 *
 * @param from the first slot that the right side fills
 * @param to the slot after its last
 * @param outer whether a left row without a partner is kept
 */
public record JoinStep(
    PlanStep left,
    Partner right,
    int from,
    int to,
    List<Equality> equalities,
    List<Scalar> conditions,
    boolean outer,
    WorkBudget work)
    implements PlanStep {
  /** A value of the left rows that must equal one of the right rows. */
  public record Equality(Scalar left, Scalar right, ValueComparison comparison) {}

  /** The right side, which may use the left rows to read fewer of its own. */
  @FunctionalInterface
  public interface Partner {
    List<@Nullable Object[]> matching(List<@Nullable Object[]> left);
  }

  @Override
  public List<@Nullable Object[]> get() {
    List<@Nullable Object[]> lefts = left.get();
    if (lefts.isEmpty()) {
      return lefts;
    }
    List<@Nullable Object[]> rights = right.matching(lefts);
    if (rights.isEmpty()) {
      return outer ? lefts : rights;
    }
    long[] pairs = pairs(lefts, rights);
    List<@Nullable Object[]> joined = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < lefts.size(); i++) {
      int before = joined.size();
      @Nullable Object[] row = null;
      for (; next < pairs.length && KeyMatcher.left(pairs[next]) == i; next++) {
        row = row == null ? lefts.get(i).clone() : row;
        System.arraycopy(rights.get(KeyMatcher.right(pairs[next])), from, row, from, to - from);
        if (PlanStep.holds(conditions, row)) {
          joined.add(row);
          work.hold(joined.size(), row.length);
          row = null;
        }
      }
      if (outer && joined.size() == before) {
        joined.add(lefts.get(i));
      }
    }
    return joined;
  }

  private long[] pairs(List<@Nullable Object[]> lefts, List<@Nullable Object[]> rights) {
    work.callDerby(lefts.size() + rights.size());
    long all = (long) lefts.size() * rights.size();
    if (equalities.isEmpty() && all > work.affordablePairs()) {
      work.spendPairs(all);
    }
    long[] pairs = KeyMatcher.join(keys(lefts, true), keys(rights, false), work.affordablePairs());
    work.spendPairs(pairs.length);
    return pairs;
  }

  private @Nullable String[] keys(List<@Nullable Object[]> rows, boolean isLeft) {
    @Nullable String[] keys = new String[rows.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(rows.get(i), isLeft);
    }
    return keys;
  }

  private @Nullable String key(@Nullable Object[] row, boolean isLeft) {
    StringBuilder text = new StringBuilder();
    for (Equality equality : equalities) {
      Object value = (isLeft ? equality.left() : equality.right()).evaluate(row);
      if (value == null) {
        return null;
      }
      ValueComparison comparison = equality.comparison();
      MatchKeys.append(text, isLeft ? comparison.leftKey(value) : comparison.rightKey(value));
    }
    return MatchKeys.finish(text, work);
  }
}
