package org.lectern.grader.kind.sql.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a dataset as small and as plain as it can be while it still passes a test. */
public final class DatasetShrinker {
  /** The limit counts tests, not time, so that the outcome is always the same. */
  private static final int MOST_TESTS = 500;

  /** The rows that all tests together may have, besides a multiple of those at the start. */
  private static final int MOST_ROWS = 40_000;

  /** Up to this size, pairs of rows are tried, and single values. */
  private static final int SMALL = 10;

  private final Schema schema;
  private final Predicate<Dataset> test;
  private Dataset best;
  private int tests;
  private long rowsLeft;

  private DatasetShrinker(Dataset start, Predicate<Dataset> test) {
    this.schema = start.schema();
    this.test = test;
    this.best = start;
    this.rowsLeft = MOST_ROWS + 16L * start.size();
  }

  /** A dataset that passes, and that fails if any one row is removed. */
  public static Dataset smallest(Dataset start, Predicate<Dataset> test) {
    DatasetShrinker shrinker = new DatasetShrinker(start, test);
    if (start.size() > 2 * SMALL) {
      shrinker.dropByTable();
    }
    shrinker.dropRanges();
    int size;
    do {
      size = shrinker.best.size();
      shrinker.dropEach(1);
      if (isSmall(shrinker.best)
          && !shrinker.mergeParents()
          && size == shrinker.best.size()
          && size <= SMALL) {
        shrinker.dropPair();
      }
    } while (shrinker.best.size() < size);
    return shrinker.best;
  }

  /**
   * Replaces the unusual values that the test does not need. A NULL, a repeated value or a negative
   * price that is left is then part of the reason.
   */
  public static Dataset plainest(Dataset start, Predicate<Dataset> test) {
    DatasetShrinker shrinker = new DatasetShrinker(start, test);
    for (TableShape table : isSmall(start) ? start.schema().tables() : List.<TableShape>of()) {
      for (ColumnShape column : table.columns()) {
        for (int row = start.rows(table).size() - 1; row >= 0; row--) {
          shrinker.makePlain(table, column, row);
        }
      }
    }
    return shrinker.best;
  }

  /** In a large schema, one row may need a row in each of many other tables. */
  private static boolean isSmall(Dataset data) {
    long filled =
        data.schema().tables().stream().filter(each -> !data.rows(each).isEmpty()).count();
    return data.size() <= Math.max(SMALL, 2 * filled + 2);
  }

  private boolean isSpent() {
    return tests >= MOST_TESTS || rowsLeft < 0;
  }

  private boolean keeps(@Nullable Dataset candidate) {
    if (candidate == null || isSpent()) {
      return false;
    }
    tests++;
    rowsLeft -= candidate.size();
    if (!test.test(candidate)) {
      return false;
    }
    best = candidate;
    return true;
  }

  private boolean drops(List<DatasetValue[]> rows) {
    return !rows.isEmpty() && !isSpent() && keeps(best.without(rows));
  }

  /**
   * Halves the longest tables first, so that most tests run on few rows. Before each round it tries
   * to remove at once all the rows of a table that nothing refers to any more.
   */
  private void dropByTable() {
    List<TableShape> childrenFirst = new ArrayList<>(schema.tables());
    Collections.reverse(childrenFirst);
    childrenFirst.removeIf(table -> schema.copyIn(table) != null);
    Map<TableShape, Integer> tried = new HashMap<>();
    int longest = childrenFirst.stream().mapToInt(each -> best.rows(each).size()).max().orElse(0);
    for (int length = (longest + 1) / 2; length > 1; length = (length + 1) / 2) {
      for (TableShape table : childrenFirst) {
        List<DatasetValue[]> unused = best.rows(table);
        for (ForeignKeyShape key : schema.referencesTo(table)) {
          unused = key.childless(unused, best.rows(key.child()));
        }
        if (unused.size() > Math.max(tried.getOrDefault(table, 0), length / 4) && !drops(unused)) {
          tried.put(table, unused.size());
        }
      }
      for (TableShape table : childrenFirst) {
        for (int end = best.rows(table).size();
            end > 0 && best.rows(table).size() > length;
            end = Math.min(end - length, best.rows(table).size())) {
          drops(best.rows(table).subList(Math.max(0, end - length), end));
        }
      }
    }
  }

  private void dropRanges() {
    for (int length = best.size() / 2; length > 1; length = Math.min(length, best.size()) / 2) {
      dropEach(length);
    }
  }

  /** Starts at the end, since a parent row can be removed only after its children. */
  private void dropEach(int length) {
    for (int end = best.size(); end > 0 && !isSpent(); end = Math.min(end - length, best.size())) {
      drops(best.allRows().subList(Math.max(0, end - length), end));
    }
  }

  private void dropPair() {
    List<DatasetValue[]> rows = best.allRows();
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (drops(List.of(rows.get(i), rows.get(j)))) {
          return;
        }
      }
    }
  }

  /** Moves a row's children to another parent, or to none, so that the row can be removed. */
  private boolean mergeParents() {
    for (TableShape parent : schema.tables()) {
      List<ForeignKeyShape> keys = schema.referencesTo(parent);
      for (DatasetValue[] dropped :
          keys.isEmpty() ? List.<DatasetValue[]>of() : best.rows(parent)) {
        for (DatasetValue[] newParent : best.rows(parent)) {
          if (keeps(
              best.changed(
                  (table, row) ->
                      row == dropped ? null : adopt(keys, table, row, dropped, newParent)))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static DatasetValue[] adopt(
      List<ForeignKeyShape> keys,
      TableShape table,
      DatasetValue[] row,
      DatasetValue[] dropped,
      DatasetValue[] newParent) {
    DatasetValue[] changed = row.clone();
    for (ForeignKeyShape key : keys) {
      if (key.child().equals(table) && key.connects(row, dropped)) {
        if (newParent == dropped) {
          key.clear(changed);
        } else {
          key.point(changed, newParent);
        }
      }
    }
    return changed;
  }

  private void makePlain(TableShape table, ColumnShape column, int position) {
    DatasetValue[] target = best.rows(table).get(position);
    DatasetValue value = target[column.index()];
    List<Object> taken = best.rows(table).stream().map(row -> row[column.index()].key()).toList();
    boolean repeated = Collections.frequency(taken, value.key()) > 1;
    if (column.isGenerated()
        || schema.copyIn(table) != null
        || table.refersBy(column)
        || (!repeated && column.examples().contains(value.text()))) {
      return;
    }
    int tried = 0;
    for (String example : column.examples()) {
      DatasetValue plain = column.value(example);
      if (plain != null && !taken.contains(plain.key())) {
        DatasetValue[] row = target.clone();
        row[column.index()] = plain;
        Dataset candidate =
            best.changed(
                (owner, each) ->
                    each == target
                        ? row
                        : adopt(schema.referencesTo(table), owner, each, target, row));
        if (keeps(candidate) || ++tried == 2) {
          return;
        }
      }
    }
  }
}
