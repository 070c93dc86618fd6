package org.lectern.grader.kind.sql.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.JoinCondition;
import org.lectern.grader.kind.sql.clue.JoinPattern;
import org.lectern.grader.kind.sql.clue.JoinSlot;
import org.lectern.grader.kind.sql.clue.TableUse;
import org.lectern.grader.kind.sql.clue.UsedColumn;

/** Adds rows of a join to one dataset: some that pass, and some that fail for just one reason. */
final class JoinPlanter {
  private static final List<Double> CHANGED_SHARES = List.of(0.0, 0.4, 1.0, 1.0);

  private final JoinPattern pattern;
  private final DatasetBuilder builder;
  private final Random random;

  /** The rows so far that are whole, and were meant to pass. */
  private final List<JoinedRow> models = new ArrayList<>();

  JoinPlanter(JoinPattern pattern, DatasetBuilder builder, Random random) {
    this.pattern = pattern;
    this.builder = builder;
    this.random = random;
  }

  /** Adds a row that shares some of its tables' rows with earlier ones, and may have a flaw. */
  void addAny() {
    int roll = random.nextInt(12);
    JoinCondition missed =
        roll < 3 && !pattern.conditions().isEmpty()
            ? ValueSource.any(pattern.conditions(), random)
            : null;
    JoinedRow row = models.isEmpty() ? JoinedRow.fresh(pattern, builder, random) : derived(missed);
    List<TableUse> uses = row.settle().newUses();
    row.vary(changedShare()).meetAllBut(missed);
    if (uses.isEmpty() || roll > 6 || (roll < 3 && missed == null)) {
      add(row);
    } else if (roll < 3) {
      row.add();
    } else if (roll < 6) {
      row.add(pattern.withChildren(ValueSource.any(uses, random)), null);
    } else {
      addUnmatched(row);
    }
  }

  private JoinedRow derived(@Nullable JoinCondition missed) {
    JoinedRow row = ValueSource.any(models, random).copy();
    int roll = random.nextInt(8);
    if (missed != null) {
      renewFor(missed, row);
    }
    if (roll < 3) {
      row.borrow();
    }
    if (roll == 7) {
      pattern.uses().forEach(row::renew);
    } else if (roll > 0) {
      for (int i = random.nextInt(2); i >= 0; i--) {
        row.renew(ValueSource.any(pattern.uses(), random));
      }
    }
    return row;
  }

  private void renewFor(JoinCondition condition, JoinedRow row) {
    ValueSource.any(condition.slots(), random).members().forEach(each -> row.renew(each.use()));
  }

  private void addUnmatched(JoinedRow row) {
    List<TableUse> uses = row.newUses();
    List<UsedColumn> joined =
        pattern.slots().stream()
            .filter(JoinSlot::joins)
            .flatMap(slot -> slot.members().stream())
            .filter(member -> uses.contains(member.use()))
            .filter(member -> !member.isUnique() || member.reference() != null)
            .toList();
    row.add(List.of(), joined.isEmpty() ? null : ValueSource.any(joined, random));
  }

  /** Adds a row that is meant to pass. Later rows may start from it. */
  void add(JoinedRow row) {
    if (row.add()) {
      models.add(row);
    }
  }

  /** For each condition, adds a row that would be in the model's group but for that condition. */
  void addNearMisses(JoinedRow model, List<JoinSlot> keys) {
    for (JoinCondition missed : pattern.conditions()) {
      JoinedRow row = model.copy().hold(keys);
      renewFor(missed, row);
      row.settle().meetAllBut(missed).add();
    }
  }

  /** What share of its values a new row does not take from its model. */
  double changedShare() {
    return ValueSource.any(CHANGED_SHARES, random);
  }
}
