package org.lectern.grader.kind.sql.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.JoinCondition;
import org.lectern.grader.kind.sql.clue.JoinSlot;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ValueAxis;
import org.lectern.grader.kind.sql.data.ValueKind;

/**
 * Changes the values of a {@link JoinedRow} until its conditions are met, or one is just missed.
 *
 * @param free which slots it may change
 */
record ConditionSolver(
    DatasetBuilder builder, Random random, DatasetValue[] values, Predicate<JoinSlot> free) {
  private static final int ATTEMPTS = 40;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  void solve(List<JoinCondition> conditions, @Nullable JoinCondition missed) {
    List<JoinCondition> ordered = new ArrayList<>(conditions);
    Collections.shuffle(ordered, random);
    ordered.sort(Comparator.comparing(each -> !each.required()));
    List<Predicate<DatasetValue[]>> reached = new ArrayList<>();
    for (JoinCondition condition : ordered) {
      List<JoinSlot> open = condition.slots().stream().distinct().filter(free).toList();
      boolean wanted = !condition.equals(missed) && (condition.required() || random.nextBoolean());
      Predicate<DatasetValue[]> goal = row -> condition.isMetBy(row) == wanted;
      Predicate<DatasetValue[]> earlier = row -> reached.stream().allMatch(each -> each.test(row));
      if (!open.isEmpty() && search(condition, open, goal.and(earlier), values)) {
        if (random.nextInt(wanted ? 4 : 2) == 0) {
          approach(condition, ValueSource.any(open, random), goal, earlier);
        }
        reached.add(goal);
      }
    }
  }

  /** Tries other values in the open slots of a row, and keeps the first that reach the goal. */
  private boolean search(
      JoinCondition condition,
      List<JoinSlot> open,
      Predicate<DatasetValue[]> goal,
      DatasetValue[] row) {
    DatasetValue[] trial = row.clone();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (goal.test(trial)) {
        System.arraycopy(trial, 0, row, 0, row.length);
        return true;
      }
      JoinSlot surely = ValueSource.any(open, random);
      for (JoinSlot slot : open) {
        DatasetValue value =
            slot.equals(surely) || random.nextBoolean() ? propose(slot, condition) : null;
        trial[slot.index()] = value == null ? row[slot.index()] : value;
      }
    }
    return false;
  }

  private @Nullable DatasetValue propose(JoinSlot slot, JoinCondition condition) {
    ColumnShape column = slot.column();
    List<List<String>> boundaries = builder.domain(column).boundaries();
    int roll = random.nextInt(10);
    if (roll < 5 && !boundaries.isEmpty()) {
      List<String> around = ValueSource.any(boundaries, random);
      String text = roll < 2 ? around.get(0) : ValueSource.any(around, random);
      String old = values[slot.index()].text();
      if (roll == 4 && old != null && column.kind() == ValueKind.TEXT) {
        // One text may have to match two patterns.
        text = random.nextBoolean() ? old + " " + text : text + " " + old;
      }
      return column.value(text);
    }
    if (roll == 5 && column.nullable() && !slot.joins()) {
      return DatasetValue.NULL;
    }
    JoinSlot other = ValueSource.any(condition.slots(), random);
    if (roll % 2 == 1 || !other.column().kind().mixesWith(column.kind())) {
      return builder.drawValue(column, 3);
    }
    DatasetValue near = column.convert(values[other.index()]);
    if (near == null || near.isNull()) {
      return null;
    }
    int reach = ValueSource.any(List.of(1, 10, 200), random);
    return ValueAxis.of(column.kind()) == null
        ? near
        : column.shifted(near, random.nextInt(2 * reach + 1) - reach);
  }

  /**
   * Moves one value to the very edge of the condition, by halving its distance to a value on the
   * other side. This finds edges that depend on other columns, or on any function.
   */
  private void approach(
      JoinCondition condition,
      JoinSlot slot,
      Predicate<DatasetValue[]> goal,
      Predicate<DatasetValue[]> earlier) {
    ColumnShape column = slot.column();
    ValueAxis axis = ValueAxis.of(column.kind());
    DatasetValue[] trial = values.clone();
    Predicate<DatasetValue[]> beyond = row -> !row[slot.index()].isNull() && !goal.test(row);
    if (axis == null || slot.identifies() || !search(condition, List.of(slot), beyond, trial)) {
      return;
    }
    BigDecimal inside = position(axis, values[slot.index()]);
    BigDecimal outside = position(axis, trial[slot.index()]);
    while (inside != null && outside != null) {
      BigDecimal middle =
          inside.add(outside).multiply(HALF).setScale(column.scale(), RoundingMode.FLOOR);
      DatasetValue value = column.value(axis.text(middle));
      if (value == null || middle.compareTo(inside.min(outside)) <= 0) {
        return;
      }
      trial[slot.index()] = value;
      if (goal.test(trial) && earlier.test(trial)) {
        values[slot.index()] = value;
        inside = middle;
      } else {
        outside = middle;
      }
    }
  }

  private static @Nullable BigDecimal position(ValueAxis axis, DatasetValue value) {
    return value.text() == null ? null : axis.position(value.text());
  }
}
