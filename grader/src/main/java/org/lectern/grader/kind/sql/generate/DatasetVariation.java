package org.lectern.grader.kind.sql.generate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.TableShape;

/** Fills a builder with a dataset much like the model. */
record DatasetVariation(Dataset model, DatasetBuilder builder, Random random) {
  /** A larger table is thinned out to about this. */
  private static final double MOST_ROWS = 14;

  /** Further than most dates and ids of one dataset lie apart. */
  private static final int COPY_DISTANCE = 40;

  /** Drops some rows, changes some, and adds some. */
  void changeSome() {
    double changes = random.nextBoolean() ? 0.1 : 0.3;
    for (TableShape table : model.schema().tables()) {
      List<DatasetValue[]> rows = model.inInsertOrder(table);
      double keep = Math.min(1 - changes / 2, MOST_ROWS / Math.max(1, rows.size()));
      for (DatasetValue[] row : rows) {
        if (random.nextDouble() >= keep) {
          continue;
        }
        if (random.nextDouble() < changes) {
          Set<ColumnShape> shared = new HashSet<>(table.columns());
          shared.remove(ValueSource.any(table.columns(), random));
          builder.addLike(table, row, shared);
        } else {
          builder.offer(table, row);
        }
      }
      for (int i = random.nextInt(3); i > 0; i--) {
        builder.addFresh(table);
      }
    }
  }

  /** Puts a value in place of others, in rows that may well pass every other condition. */
  void plant(Clue.Constant boundary, Map<ColumnShape, ColumnDomain> domains) {
    TableShape home = model.schema().table(boundary.column());
    List<DatasetValue[]> rows = model.rows(home);
    Set<DatasetValue[]> chosen = new HashSet<>();
    for (int i = rows.isEmpty() ? 0 : 1 + random.nextInt(rows.size()); i > 0; i--) {
      chosen.add(ValueSource.any(rows, random));
    }
    // A key changes wherever it is used, or the rows that refer to it would be lost.
    boolean everywhere =
        !rows.isEmpty() && (home.refersBy(boundary.column()) || home.isUnique(boundary.column()));
    Object old = everywhere ? ValueSource.any(rows, random)[boundary.column().index()].key() : null;
    for (TableShape table : model.schema().tables()) {
      for (DatasetValue[] row : model.inInsertOrder(table)) {
        DatasetValue[] changed = row.clone();
        for (ColumnShape column : table.columns()) {
          boolean hit =
              everywhere
                  ? Objects.equals(domains.get(column), domains.get(boundary.column()))
                      && row[column.index()].key().equals(old)
                  : column.equals(boundary.column()) && chosen.contains(row);
          DatasetValue value = hit ? column.value(boundary.text()) : null;
          changed[column.index()] = value == null ? row[column.index()] : value;
        }
        if (!builder.offer(table, changed)) {
          builder.offer(table, row);
        }
      }
    }
  }

  /** Adds near copies of rows, so that several pass where only one did. */
  void addNearCopies(GroupGenerator groups) {
    for (TableShape table : model.schema().tables()) {
      List<DatasetValue[]> rows = model.inInsertOrder(table);
      rows.forEach(row -> builder.offer(table, row));
      for (int i = rows.isEmpty() ? 0 : random.nextInt(8); i > 0; i--) {
        builder.addLike(table, ValueSource.any(rows, random), groups.shared(table, 0.7));
      }
    }
  }

  /** Adds a copy of everything under other keys: two managers of one name, each with five staff. */
  void duplicate(Map<ColumnShape, ColumnDomain> domains) {
    Set<@Nullable ColumnDomain> renamed = new HashSet<>();
    for (TableShape table : model.schema().tables()) {
      model.inInsertOrder(table).forEach(row -> builder.offer(table, row));
      List<List<ColumnShape>> keys =
          table.uniqueKeys().isEmpty() ? List.of(table.columns()) : table.uniqueKeys();
      for (List<ColumnShape> key : keys) {
        if (random.nextInt(6) > 0) {
          renamed.add(domains.get(ValueSource.any(key, random)));
        }
      }
    }
    for (TableShape table : model.schema().tables()) {
      for (DatasetValue[] row : model.inInsertOrder(table)) {
        DatasetValue[] duplicate = row.clone();
        for (ColumnShape column : table.columns()) {
          if (renamed.contains(domains.get(column))) {
            duplicate[column.index()] = column.shifted(row[column.index()], COPY_DISTANCE);
          }
        }
        builder.offer(table, duplicate);
      }
    }
  }
}
