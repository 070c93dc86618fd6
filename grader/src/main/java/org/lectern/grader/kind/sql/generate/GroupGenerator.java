package org.lectern.grader.kind.sql.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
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

  GroupGenerator(GenerationGoal goal, Random random) {
    this.random = random;
    goal.all(Clue.Grouped.class).forEach(clue -> grouped.add(clue.column()));
    goal.all(Clue.Gap.class).forEach(clue -> stepped.add(clue.column()));
  }

  /** Brings the group of one row to a given size. Sometimes its values are consecutive. */
  void add(DatasetBuilder builder, TableShape table, int size) {
    List<DatasetValue[]> rows = builder.rows(table);
    if (rows.isEmpty()) {
      return;
    }
    DatasetValue[] model = ValueSource.any(rows, random);
    ColumnShape streak = streakColumn(table);
    Set<ColumnShape> keys = groupKeys(table);
    Set<ColumnShape> shared = shared(table, random.nextInt(3) * 0.35);
    shared.addAll(keys);
    shared.remove(streak);
    release(table, shared, keys);
    table.columns().stream().filter(column -> random.nextInt(3) > 0).forEach(builder::widen);
    if (streak != null) {
      shared.add(streak);
      addStreak(builder, table, model, shared, streak, size);
      return;
    }
    long present =
        keys.isEmpty() ? 1 : rows.stream().filter(row -> agree(keys, row, model)).count();
    for (long i = present; i < size; i++) {
      builder.addLike(table, model, shared);
    }
  }

  /**
   * Replaces a table's rows with two groups, of the given size and one more. In each, all rows but
   * one are alike, so that their averages and shares differ by very little.
   *
   * @param withNulls whether the rows that are alike have NULL wherever they can
   * @param swapped whether the larger group is the first
   */
  void makeNearTwins(
      DatasetBuilder builder, TableShape table, int size, boolean withNulls, boolean swapped) {
    Set<ColumnShape> keys = groupKeys(table);
    List<DatasetValue[]> leaders = new ArrayList<>();
    for (DatasetValue[] row : builder.rows(table)) {
      if (leaders.size() < 2 && leaders.stream().noneMatch(other -> agree(keys, row, other))) {
        leaders.add(row);
      }
    }
    if (leaders.size() < 2) {
      return;
    }
    leaders.sort(
        Comparator.comparing(
            row -> keys.stream().map(key -> row[key.index()].key()).toList().toString()));
    DatasetValue[] odd = leaders.get(0).clone();
    DatasetValue[] usual = leaders.get(1).clone();
    for (ColumnShape column : table.columns()) {
      if (column.nullable() && !table.refersBy(column)) {
        odd[column.index()] = builder.drawValue(column, 0);
        usual[column.index()] = withNulls ? DatasetValue.NULL : builder.drawValue(column, 0);
      }
    }
    Set<ColumnShape> shared = new HashSet<>(table.columns());
    release(table, shared, keys);
    builder.rows(table).clear();
    for (int group = 0; group < 2; group++) {
      for (int i = 0; i < size + (swapped ? 1 - group : group); i++) {
        DatasetValue[] row = (i == 0 ? odd : usual).clone();
        for (ColumnShape key : keys) {
          row[key.index()] = leaders.get(group)[key.index()];
        }
        builder.addLike(table, row, shared);
      }
    }
  }

  /** A column whose differences matter, or at times a date. */
  private @Nullable ColumnShape streakColumn(TableShape table) {
    ColumnShape column = ValueSource.any(table.columns(), random);
    List<ColumnShape> wanted = table.columns().stream().filter(stepped::contains).toList();
    if (!wanted.isEmpty() && random.nextInt(4) > 0) {
      return ValueSource.any(wanted, random);
    }
    return column.kind().isDate() && !grouped.contains(column) ? column : null;
  }

  /** Consecutive days or numbers, with perhaps one left out or repeated. */
  private void addStreak(
      DatasetBuilder builder,
      TableShape table,
      DatasetValue[] model,
      Set<ColumnShape> shared,
      ColumnShape column,
      int length) {
    int irregular = random.nextInt(2 * length);
    int steps = 0;
    for (int i = 1; i <= length; i++) {
      steps += i == irregular ? 2 * random.nextInt(2) : 1;
      DatasetValue[] row = model.clone();
      row[column.index()] = column.shifted(model[column.index()], steps);
      builder.addLike(table, row, shared);
    }
  }

  /** The columns that the statements group by, or else the reference to one parent. */
  private Set<ColumnShape> groupKeys(TableShape table) {
    Set<ColumnShape> keys = new LinkedHashSet<>(table.columns());
    keys.removeIf(column -> !grouped.contains(column) || table.isUnique(column));
    if (!table.references().isEmpty() && (keys.isEmpty() || random.nextInt(3) == 0)) {
      keys.addAll(ValueSource.any(table.references(), random).columns());
    } else if (keys.isEmpty()) {
      keys.add(ValueSource.any(table.columns(), random));
      keys.removeIf(table::isUnique);
    }
    return keys;
  }

  /** A random share of the columns, for a new row to have in common with another. */
  Set<ColumnShape> shared(TableShape table, double share) {
    Set<ColumnShape> shared = new HashSet<>();
    for (ColumnShape column : table.columns()) {
      if (random.nextDouble() < share) {
        shared.add(column);
      }
    }
    release(table, shared, Set.of());
    return shared;
  }

  /** Frees one column of each unique key, so that a second row is possible. */
  private void release(TableShape table, Set<ColumnShape> shared, Set<ColumnShape> kept) {
    for (List<ColumnShape> key : table.uniqueKeys()) {
      if (shared.containsAll(key)) {
        List<ColumnShape> spare = key.stream().filter(column -> !kept.contains(column)).toList();
        shared.remove(ValueSource.any(spare.isEmpty() ? key : spare, random));
      }
    }
  }

  /** Changes one row of some groups, so that their sum is at the threshold or beside it. */
  void aimAt(Clue.Total total, TableShape table, DatasetBuilder builder) {
    ColumnShape column = total.column();
    Set<ColumnShape> keys = groupKeys(table);
    keys.remove(column);
    List<DatasetValue[]> rows = builder.rows(table);
    for (int i = 0; i < rows.size() && !table.identifies(column); i++) {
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
        builder.change(table, i, row);
      }
    }
  }

  private static boolean agree(
      Set<ColumnShape> columns, DatasetValue[] left, DatasetValue[] right) {
    return columns.stream()
        .allMatch(key -> left[key.index()].key().equals(right[key.index()].key()));
  }
}
