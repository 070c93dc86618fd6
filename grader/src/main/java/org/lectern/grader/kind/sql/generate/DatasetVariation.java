package org.lectern.grader.kind.sql.generate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.TableShape;

/** Fills a draft with a database much like the model. */
record DatasetVariation(Dataset model, DatasetBuilder draft, Random random) {
  /** A larger table is thinned out to about this. */
  private static final double MOST_ROWS = 14;

  /** Further than most dates and ids of one database lie apart. */
  private static final int TWIN_DISTANCE = 40;

  /** Drops some rows, changes some, and adds some. */
  void disturb() {
    double changes = random.nextBoolean() ? 0.1 : 0.3;
    for (TableShape relation : model.schema().relations()) {
      List<DatasetValue[]> rows = model.inInsertOrder(relation);
      double keep = Math.min(1 - changes / 2, MOST_ROWS / Math.max(1, rows.size()));
      for (DatasetValue[] row : rows) {
        if (random.nextDouble() >= keep) {
          continue;
        }
        if (random.nextDouble() < changes) {
          Set<ColumnShape> shared = new HashSet<>(relation.columns());
          shared.remove(ValueSource.any(relation.columns(), random));
          draft.addLike(relation, row, shared);
        } else {
          draft.offer(relation, row);
        }
      }
      for (int i = random.nextInt(3); i > 0; i--) {
        draft.addFresh(relation);
      }
    }
  }

  /** Puts a value in place of others, in rows that may well pass every other condition. */
  void plant(BoundaryValue landmark, Map<ColumnShape, ColumnDomain> domains) {
    TableShape home = model.schema().relation(landmark.column());
    List<DatasetValue[]> rows = model.rows(home);
    Set<DatasetValue[]> chosen = new HashSet<>();
    for (int i = rows.isEmpty() ? 0 : 1 + random.nextInt(rows.size()); i > 0; i--) {
      chosen.add(ValueSource.any(rows, random));
    }
    // A key changes wherever it is used, or the rows that refer to it would be lost.
    boolean everywhere =
        !rows.isEmpty() && (home.refersBy(landmark.column()) || home.isUnique(landmark.column()));
    Object old = everywhere ? ValueSource.any(rows, random)[landmark.column().index()].key() : null;
    for (TableShape relation : model.schema().relations()) {
      for (DatasetValue[] row : model.inInsertOrder(relation)) {
        DatasetValue[] changed = row.clone();
        for (ColumnShape column : relation.columns()) {
          boolean hit =
              everywhere
                  ? Objects.equals(domains.get(column), domains.get(landmark.column()))
                      && row[column.index()].key().equals(old)
                  : column.equals(landmark.column()) && chosen.contains(row);
          DatasetValue value = hit ? column.value(landmark.text()) : null;
          changed[column.index()] = value == null ? row[column.index()] : value;
        }
        if (!draft.offer(relation, changed)) {
          draft.offer(relation, row);
        }
      }
    }
  }

  /** Adds near copies of rows, so that several pass where only one did. */
  void thicken(GroupGenerator groups) {
    for (TableShape relation : model.schema().relations()) {
      List<DatasetValue[]> rows = model.inInsertOrder(relation);
      rows.forEach(row -> draft.offer(relation, row));
      for (int i = rows.isEmpty() ? 0 : random.nextInt(8); i > 0; i--) {
        draft.addLike(relation, ValueSource.any(rows, random), groups.shared(relation, 0.7));
      }
    }
  }

  /** Adds a copy of everything under other keys: two managers of one name, each with five staff. */
  void twin(Map<ColumnShape, ColumnDomain> domains) {
    Set<@Nullable ColumnDomain> renamed = new HashSet<>();
    for (TableShape relation : model.schema().relations()) {
      model.inInsertOrder(relation).forEach(row -> draft.offer(relation, row));
      List<List<ColumnShape>> keys =
          relation.uniqueKeys().isEmpty() ? List.of(relation.columns()) : relation.uniqueKeys();
      for (List<ColumnShape> key : keys) {
        if (random.nextInt(6) > 0) {
          renamed.add(domains.get(ValueSource.any(key, random)));
        }
      }
    }
    for (TableShape relation : model.schema().relations()) {
      for (DatasetValue[] row : model.inInsertOrder(relation)) {
        DatasetValue[] twin = row.clone();
        for (ColumnShape column : relation.columns()) {
          if (renamed.contains(domains.get(column))) {
            twin[column.index()] = column.shifted(row[column.index()], TWIN_DISTANCE);
          }
        }
        draft.offer(relation, twin);
      }
    }
  }
}
