package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.value.ValueComparison;

/**
 * Joins two steps. Their rows are equally wide, and each has filled its own slots. A hash table
 * finds the pairs whose keys are equal; the other conditions are then tested on each pair.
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
  private static final int STEPS_PER_ROW = 7;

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
    if (equalities.isEmpty() && conditions.isEmpty()) {
      long all = (long) lefts.size() * rights.size();
      work.afford(all * STEPS_PER_ROW);
      work.hold(all, lefts.get(0).length);
    }
    work.hash(lefts.size() + rights.size());
    Map<@Nullable Object, List<@Nullable Object[]>> byKey = new HashMap<>();
    for (@Nullable Object[] row : rights) {
      byKey.computeIfAbsent(key(row, false), first -> new ArrayList<>(1)).add(row);
    }
    byKey.remove(null);
    List<@Nullable Object[]> joined = new ArrayList<>();
    for (@Nullable Object[] row : lefts) {
      int before = joined.size();
      pair(row, byKey.getOrDefault(key(row, true), List.of()), joined);
      if (outer && joined.size() == before) {
        joined.add(row);
      }
    }
    return joined;
  }

  private void pair(
      @Nullable Object[] left, List<@Nullable Object[]> partners, List<@Nullable Object[]> joined) {
    work.spend((long) partners.size() * (1 + conditions.size()));
    @Nullable Object[] row = null;
    for (@Nullable Object[] partner : partners) {
      row = row == null ? left.clone() : row;
      System.arraycopy(partner, from, row, from, to - from);
      if (PlanStep.holds(conditions, row)) {
        joined.add(row);
        work.spend(STEPS_PER_ROW);
        work.hold(joined.size(), row.length);
        row = null;
      }
    }
  }

  /** Null if one of the values is NULL, which equals nothing. */
  private @Nullable Object key(@Nullable Object[] row, boolean isLeft) {
    Object[] parts = new Object[equalities.size()];
    for (int i = 0; i < parts.length; i++) {
      Equality equality = equalities.get(i);
      Object value = (isLeft ? equality.left() : equality.right()).evaluate(row);
      if (value == null) {
        return null;
      }
      ValueComparison comparison = equality.comparison();
      parts[i] = isLeft ? comparison.leftKey(value) : comparison.rightKey(value);
    }
    return MatchKeys.combine(parts, work);
  }
}
