package org.lectern.grader.kind.sql.generate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.JoinCondition;
import org.lectern.grader.kind.sql.clue.JoinPattern;
import org.lectern.grader.kind.sql.clue.JoinSlot;
import org.lectern.grader.kind.sql.clue.TableUse;
import org.lectern.grader.kind.sql.clue.UsedColumn;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.TableShape;

/**
 * One row of a join, which becomes a row in each table. It starts as a copy of an earlier one, and
 * shares that one's rows in all tables but those that are renewed.
 */
final class JoinedRow {
  private final JoinPattern pattern;
  private final DatasetBuilder builder;
  private final Random random;
  private final DatasetValue[] values;

  /** The slots that must stay as they are, such as those of a group's key. */
  private final BitSet held = new BitSet();

  /** Those, and the slots that already have their new value. */
  private final BitSet decided = new BitSet();

  /** The uses whose row is not in the dataset yet. */
  private final BitSet added = new BitSet();

  private JoinedRow(
      JoinPattern pattern, DatasetBuilder builder, Random random, DatasetValue[] values) {
    this.pattern = pattern;
    this.builder = builder;
    this.random = random;
    this.values = values;
  }

  /** One with a new row in every table. */
  static JoinedRow fresh(JoinPattern pattern, DatasetBuilder builder, Random random) {
    JoinedRow row =
        new JoinedRow(pattern, builder, random, new DatasetValue[pattern.slots().size()]);
    Arrays.fill(row.values, DatasetValue.NULL);
    pattern.slots().forEach(slot -> row.set(slot, row.draw(slot)));
    row.added.set(0, pattern.uses().size());
    return row;
  }

  JoinedRow copy() {
    return new JoinedRow(pattern, builder, random, values.clone());
  }

  /** Keeps these values, and so the whole row of each table whose key is among them. */
  JoinedRow hold(List<JoinSlot> slots) {
    slots.forEach(slot -> held.set(slot.index()));
    for (int before = 0; before < held.cardinality(); ) {
      before = held.cardinality();
      for (TableUse use : pattern.uses()) {
        if (isHeld(use)) {
          use.table().columns().forEach(each -> held.set(pattern.slot(use, each).index()));
        }
      }
    }
    decided.or(held);
    return this;
  }

  boolean isHeld(TableUse use) {
    return use.table().uniqueKeys().stream()
        .anyMatch(key -> key.stream().allMatch(each -> held.get(pattern.slot(use, each).index())));
  }

  /** Gives a slot a value that nothing will change. */
  void fix(JoinSlot slot, @Nullable DatasetValue value) {
    if (!held.get(slot.index())) {
      decide(slot, value);
      held.set(slot.index());
    }
  }

  /** Asks for another row of a table. The rows that refer to it will be new too. */
  void renew(TableUse use) {
    if (use.table().uniqueKeys().isEmpty()) {
      added.set(use.number());
    } else {
      List<JoinSlot> key = pattern.slots(use, use.table().uniqueKeys().get(0));
      if (key.stream().noneMatch(slot -> decided.get(slot.index()) && !held.get(slot.index()))) {
        renewOneOf(key);
      }
    }
  }

  void renew(JoinSlot slot) {
    if (!decided.get(slot.index())) {
      decide(slot, builder.fresh().next(slot.column()));
    }
  }

  private boolean renewOneOf(List<JoinSlot> key) {
    List<JoinSlot> open = key.stream().filter(slot -> !decided.get(slot.index())).toList();
    List<JoinSlot> plain = open.stream().filter(slot -> !slot.joins()).toList();
    if (!open.isEmpty()) {
      renew(ValueSource.any(plain.isEmpty() ? open : plain, random));
    }
    return !open.isEmpty();
  }

  /** Joins by a value that the dataset already has, so that old rows get new partners. */
  void borrow() {
    List<JoinSlot> keys =
        pattern.slots().stream()
            .filter(slot -> (slot.joins() || slot.identifies()) && !decided.get(slot.index()))
            .toList();
    if (!keys.isEmpty()) {
      JoinSlot slot = ValueSource.any(keys, random);
      UsedColumn member = ValueSource.any(slot.members(), random);
      List<DatasetValue[]> rows = builder.rows(member.use().table());
      if (!rows.isEmpty()) {
        decide(slot, slot.column().convert(ValueSource.any(rows, random)[member.column().index()]));
      }
    }
  }

  /** Works out which rows are new, after the changes so far. */
  JoinedRow settle() {
    for (int before = -1; before < decided.cardinality(); ) {
      before = decided.cardinality();
      pattern.uses().forEach(this::avoidClash);
    }
    for (TableUse use : pattern.uses()) {
      DatasetValue[] row = rowOf(use);
      if (builder.rows(use.table()).stream().noneMatch(other -> isSame(use, row, other))) {
        added.set(use.number());
      }
    }
    return this;
  }

  /** A changed row gets a key of its own. If its key is decided, it is the row with that key. */
  private void avoidClash(TableUse use) {
    TableShape table = use.table();
    for (List<ColumnShape> key : table.uniqueKeys()) {
      DatasetValue[] row = rowOf(use);
      DatasetValue[] other = table.holder(key, row, builder.rows(table));
      if (other != null && !isSame(use, row, other) && !renewOneOf(pattern.slots(use, key))) {
        for (ColumnShape column : table.columns()) {
          JoinSlot slot = pattern.slot(use, column);
          if (!decided.get(slot.index())) {
            decide(slot, slot.column().convert(other[column.index()]));
          }
        }
      }
    }
  }

  private static boolean isSame(TableUse use, DatasetValue[] row, DatasetValue[] other) {
    for (ColumnShape column : use.table().columns()) {
      if (!row[column.index()].key().equals(other[column.index()].key()) && !column.isGenerated()) {
        return false;
      }
    }
    return true;
  }

  /** Draws a share of the new rows' values again. With none, they differ only in their keys. */
  JoinedRow vary(double share) {
    for (JoinSlot slot : pattern.slots()) {
      if (isOpen(slot) && random.nextDouble() < share) {
        set(slot, draw(slot));
      }
    }
    return this;
  }

  /** Gives the new rows values that no other row has, so that they do not tie. */
  JoinedRow setApart() {
    for (JoinSlot slot : pattern.slots()) {
      if (isOpen(slot) && !slot.identifies()) {
        set(slot, builder.fresh().next(slot.column()));
      }
    }
    return this;
  }

  private boolean isOpen(JoinSlot slot) {
    return isFree(slot) && !decided.get(slot.index());
  }

  private boolean isFree(JoinSlot slot) {
    return !held.get(slot.index())
        && slot.members().stream().allMatch(member -> added.get(member.use().number()));
  }

  /** Changes the new rows so that they meet every condition, except perhaps one. */
  JoinedRow meetAllBut(@Nullable JoinCondition missed) {
    new ConditionSolver(builder, random, values, this::isFree).solve(pattern.conditions(), missed);
    return this;
  }

  private @Nullable DatasetValue draw(JoinSlot slot) {
    if (!slot.joins() && builder.drawsNull(slot.column())) {
      return DatasetValue.NULL;
    }
    UsedColumn member =
        slot.members().stream()
            .max(
                Comparator.comparing(UsedColumn::isUnique)
                    .thenComparing(each -> each.reference() != null))
            .orElseThrow();
    DatasetValue value = drawValue(member);
    return value == null ? null : slot.column().convert(value);
  }

  private @Nullable DatasetValue drawValue(UsedColumn member) {
    ForeignKeyShape reference = member.reference();
    if (member.isUnique()) {
      return builder.fresh().next(member.column());
    }
    return reference == null
        ? builder.drawValue(member.column(), 1)
        : builder.parents().chooseParent(reference, member.column());
  }

  private void set(JoinSlot slot, @Nullable DatasetValue value) {
    if (value != null) {
      values[slot.index()] = value;
    }
  }

  private void decide(JoinSlot slot, @Nullable DatasetValue value) {
    set(slot, value);
    decided.set(slot.index());
  }

  private DatasetValue[] rowOf(TableUse use) {
    DatasetValue[] row = use.table().blankRow();
    for (ColumnShape column : use.table().columns()) {
      JoinSlot slot = pattern.slot(use, column);
      DatasetValue value = values[slot.index()];
      value = slot.column().equals(column) ? value : column.convert(value);
      row[column.index()] = value == null ? DatasetValue.NULL : value;
    }
    return row;
  }

  List<TableUse> newUses() {
    return pattern.uses().stream().filter(use -> added.get(use.number())).toList();
  }

  /**
   * Adds the new rows to the dataset, with any parents that they need.
   *
   * @param broken a column that gets another value than those that it is joined to
   * @return whether every row was accepted
   */
  boolean add(List<TableUse> leftOut, @Nullable UsedColumn broken) {
    Map<TableUse, DatasetValue[]> accepted = new LinkedHashMap<>();
    for (TableUse use : newUses()) {
      DatasetValue[] row = rowOf(use);
      if (broken != null && broken.use().equals(use)) {
        DatasetValue other =
            broken.column().nullable() && random.nextBoolean() ? null : drawValue(broken);
        row[broken.column().index()] = other == null ? DatasetValue.NULL : other;
      }
      List<DatasetValue[]> rows = builder.rows(use.table());
      if (!leftOut.contains(use) && use.table().admitsAlone(row, rows)) {
        rows.add(row);
        accepted.put(use, row);
      }
    }
    accepted.forEach((use, row) -> builder.parents().addAll(use.table(), row));
    return accepted.size() == added.cardinality();
  }

  boolean add() {
    return add(List.of(), null);
  }
}
