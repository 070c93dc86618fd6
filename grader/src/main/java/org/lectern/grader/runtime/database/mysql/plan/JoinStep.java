package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
 * @param byPartner whether the pairs come in the order of the right rows, each with its last left
 *     row first
 */
public record JoinStep(
    PlanStep left,
    Partner right,
    int from,
    int to,
    List<Equality> equalities,
    List<Scalar> conditions,
    boolean outer,
    boolean byPartner,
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
    List<@Nullable Object[]> partners = byPartner ? new ArrayList<>() : null;
    for (@Nullable Object[] row : lefts) {
      int before = joined.size();
      pair(row, byKey.getOrDefault(key(row, true), List.of()), joined, partners);
      if (outer && joined.size() == before) {
        joined.add(row);
      }
    }
    return partners == null ? joined : inOrderOf(rights, joined, partners);
  }

  private static List<@Nullable Object[]> inOrderOf(
      List<@Nullable Object[]> rights,
      List<@Nullable Object[]> joined,
      List<@Nullable Object[]> partners) {
    Map<@Nullable Object[], List<@Nullable Object[]>> byRight = new IdentityHashMap<>();
    for (int i = joined.size() - 1; i >= 0; i--) {
      byRight.computeIfAbsent(partners.get(i), right -> new ArrayList<>()).add(joined.get(i));
    }
    return rights.stream()
        .flatMap(right -> Stream.ofNullable(byRight.remove(right)))
        .flatMap(List::stream)
        .toList();
  }

  /** Adds a row's pairs to {@code joined}, and the right row of each to {@code paired}. */
  private void pair(
      @Nullable Object[] left,
      List<@Nullable Object[]> partners,
      List<@Nullable Object[]> joined,
      @Nullable List<@Nullable Object[]> paired) {
    work.spend((long) partners.size() * (1 + conditions.size()));
    @Nullable Object[] row = null;
    for (@Nullable Object[] partner : partners) {
      row = row == null ? left.clone() : row;
      System.arraycopy(partner, from, row, from, to - from);
      if (PlanStep.holds(conditions, row)) {
        joined.add(row);
        if (paired != null) {
          paired.add(partner);
        }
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
