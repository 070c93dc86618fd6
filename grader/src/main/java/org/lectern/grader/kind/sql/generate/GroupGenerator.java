package org.lectern.grader.kind.sql.generate;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.TableShape;

/** Adds rows that belong together, and brings their number or sum to a threshold. */
final class GroupGenerator {
  private final Random random;
  private final Set<ColumnShape> grouped = new HashSet<>();
  private final Set<ColumnShape> stepped = new HashSet<>();

  GroupGenerator(GenerationGoal brief, Random random) {
    this.random = random;
    brief.all(Clue.Grouped.class).forEach(clue -> grouped.add(clue.column()));
    brief.all(Clue.Gap.class).forEach(clue -> stepped.add(clue.column()));
  }

  /** Brings the group of one row to a given size. Now and then its rows form a streak. */
  void add(DatasetBuilder draft, TableShape relation, int size) {
    List<DatasetValue[]> rows = draft.rows(relation);
    if (rows.isEmpty()) {
      return;
    }
    DatasetValue[] model = ValueSource.any(rows, random);
    ColumnShape streak = streakColumn(relation);
    Set<ColumnShape> keys = groupKeys(relation);
    Set<ColumnShape> shared = shared(relation, random.nextInt(3) * 0.35);
    shared.addAll(keys);
    shared.remove(streak);
    release(relation, shared, keys);
    relation.columns().stream().filter(column -> random.nextInt(3) > 0).forEach(draft::widen);
    if (streak != null) {
      shared.add(streak);
      addStreak(draft, relation, model, shared, streak, size);
      return;
    }
    long present =
        keys.isEmpty() ? 1 : rows.stream().filter(row -> agree(keys, row, model)).count();
    for (long i = present; i < size; i++) {
      draft.addLike(relation, model, shared);
    }
  }

  /** A column whose differences matter, or at times a date. */
  private @Nullable ColumnShape streakColumn(TableShape relation) {
    ColumnShape column = ValueSource.any(relation.columns(), random);
    List<ColumnShape> wanted = relation.columns().stream().filter(stepped::contains).toList();
    if (!wanted.isEmpty() && random.nextInt(4) > 0) {
      return ValueSource.any(wanted, random);
    }
    return column.kind().isDate() && !grouped.contains(column) ? column : null;
  }

  /** Consecutive days or numbers, with perhaps one left out or repeated. */
  private void addStreak(
      DatasetBuilder draft,
      TableShape relation,
      DatasetValue[] model,
      Set<ColumnShape> shared,
      ColumnShape column,
      int length) {
    int flaw = random.nextInt(2 * length);
    int steps = 0;
    for (int i = 1; i <= length; i++) {
      steps += i == flaw ? 2 * random.nextInt(2) : 1;
      DatasetValue[] row = model.clone();
      row[column.index()] = column.shifted(model[column.index()], steps);
      draft.addLike(relation, row, shared);
    }
  }

  /** The columns that the statements group by, or else the reference to one parent. */
  private Set<ColumnShape> groupKeys(TableShape relation) {
    Set<ColumnShape> keys = new LinkedHashSet<>(relation.columns());
    keys.removeIf(column -> !grouped.contains(column) || relation.isUnique(column));
    if (!relation.references().isEmpty() && (keys.isEmpty() || random.nextInt(3) == 0)) {
      keys.addAll(ValueSource.any(relation.references(), random).columns());
    } else if (keys.isEmpty()) {
      keys.add(ValueSource.any(relation.columns(), random));
      keys.removeIf(relation::isUnique);
    }
    return keys;
  }

  /** A random share of the columns, for a new row to have in common with another. */
  Set<ColumnShape> shared(TableShape relation, double share) {
    Set<ColumnShape> shared = new HashSet<>();
    for (ColumnShape column : relation.columns()) {
      if (random.nextDouble() < share) {
        shared.add(column);
      }
    }
    release(relation, shared, Set.of());
    return shared;
  }

  /** Frees one column of each unique key, so that a second row is possible. */
  private void release(TableShape relation, Set<ColumnShape> shared, Set<ColumnShape> dear) {
    for (List<ColumnShape> key : relation.uniqueKeys()) {
      if (shared.containsAll(key)) {
        List<ColumnShape> spare = key.stream().filter(column -> !dear.contains(column)).toList();
        shared.remove(ValueSource.any(spare.isEmpty() ? key : spare, random));
      }
    }
  }

  /** Changes one row of some groups, so that their sum is at the threshold or beside it. */
  void aimAt(Clue.Total total, TableShape relation, DatasetBuilder draft) {
    ColumnShape column = total.column();
    Set<ColumnShape> keys = groupKeys(relation);
    keys.remove(column);
    List<DatasetValue[]> rows = draft.rows(relation);
    for (int i = 0; i < rows.size() && !relation.identifies(column); i++) {
      DatasetValue[] row = rows.get(i).clone();
      BigDecimal rest = total.sum().add(BigDecimal.valueOf(random.nextInt(3) - 1L, column.scale()));
      for (int other = 0; other < rows.size(); other++) {
        String text = rows.get(other)[column.index()].text();
        if (other != i && text != null && agree(keys, row, rows.get(other))) {
          rest = rest.subtract(new BigDecimal(text));
        }
      }
      DatasetValue value = random.nextBoolean() ? null : column.value(rest.toPlainString());
      if (value != null) {
        row[column.index()] = value;
        draft.change(relation, i, row);
      }
    }
  }

  private static boolean agree(
      Set<ColumnShape> columns, DatasetValue[] left, DatasetValue[] right) {
    return columns.stream()
        .allMatch(key -> left[key.index()].key().equals(right[key.index()].key()));
  }
}
