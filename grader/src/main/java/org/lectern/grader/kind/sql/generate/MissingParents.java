package org.lectern.grader.kind.sql.generate;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.TableShape;

/** Adds the rows that other rows of a dataset refer to, and the rows that those refer to. */
final class MissingParents {
  private static final int ATTEMPTS = 5;

  /** A circle of unique foreign keys could ask for new rows without end. */
  private static final int MOST_DEPTH = 24;

  private final DatasetBuilder builder;
  private final Random random;
  private int depth;
  private boolean allAdded = true;

  MissingParents(DatasetBuilder builder, Random random) {
    this.builder = builder;
    this.random = random;
  }

  /** False if some row was left without its parent. */
  boolean allAdded() {
    return allAdded;
  }

  void addAll(TableShape table, DatasetValue[] row) {
    table.references().forEach(reference -> add(reference, row));
  }

  void add(ForeignKeyShape reference, DatasetValue[] row) {
    TableShape table = reference.parent();
    List<DatasetValue[]> rows = builder.rows(table);
    if (reference.holds(row, rows)) {
      return;
    }
    for (int attempt = 0; attempt < ATTEMPTS && depth < MOST_DEPTH; attempt++) {
      DatasetValue[] parent = propose(reference, row, attempt);
      if (reference.connects(row, parent) && table.admitsAlone(parent, rows)) {
        rows.add(parent);
        depth++;
        addAll(table, parent);
        depth--;
        return;
      }
    }
    allAdded = false;
  }

  private DatasetValue[] propose(ForeignKeyShape wanted, DatasetValue[] child, int attempt) {
    TableShape table = wanted.parent();
    DatasetValue[] row = table.blankRow();
    for (ColumnShape column : table.columns()) {
      ForeignKeyShape reference = table.referenceBy(column);
      int place = wanted.targets().indexOf(column);
      DatasetValue value;
      if (place >= 0) {
        value = column.convert(child[wanted.columns().get(place).index()]);
      } else if (reference != null && reference.parent().equals(table)) {
        value = DatasetValue.NULL;
      } else if (table.isUnique(column) || (attempt > 1 && table.identifies(column))) {
        value = builder.fresh().next(column);
      } else {
        value = reference == null ? builder.draw(column, attempt) : choose(reference, column);
      }
      row[column.index()] = value == null ? DatasetValue.NULL : value;
    }
    for (ForeignKeyShape own : table.references()) {
      // Any other row of the same table could be the child, and so close a cycle.
      if (own.parent().equals(table) && !own.columns().get(0).nullable()) {
        own.point(row, row);
      }
    }
    return row;
  }

  /** A value for a column of a foreign key. The more parents there are, the rarer is a new one. */
  @Nullable DatasetValue choose(ForeignKeyShape reference, ColumnShape column) {
    return builder.drawsNull(column) ? DatasetValue.NULL : chooseParent(reference, column);
  }

  /** As {@link #choose}, but not NULL. */
  @Nullable DatasetValue chooseParent(ForeignKeyShape reference, ColumnShape column) {
    List<DatasetValue[]> rows = builder.rows(reference.parent());
    int few = Math.min(rows.size(), 10);
    return random.nextInt(1 + 2 * few * few) == 0
        ? builder.fresh().next(column)
        : column.convert(ValueSource.any(rows, random)[reference.targetOf(column).index()]);
  }
}
