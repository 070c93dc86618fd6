package org.lectern.grader.kind.sql.data;

import java.util.List;

/** A foreign key: {@code columns} of the child hold the {@code targets} of a parent's row. */
public record ForeignKeyShape(
    TableShape child, List<ColumnShape> columns, TableShape parent, List<ColumnShape> targets) {

  /** Whether the row needs no parent, because the key holds a NULL. */
  public boolean isEmptyIn(DatasetValue[] row) {
    for (ColumnShape column : columns) {
      if (row[column.index()].isNull()) {
        return true;
      }
    }
    return false;
  }

  public boolean connects(DatasetValue[] row, DatasetValue[] parentRow) {
    for (int i = 0; i < columns.size(); i++) {
      DatasetValue value = row[columns.get(i).index()];
      if (value.isNull() || !value.key().equals(parentRow[targets.get(i).index()].key())) {
        return false;
      }
    }
    return true;
  }

  boolean holds(DatasetValue[] row, List<DatasetValue[]> parents) {
    for (DatasetValue[] parentRow : parents) {
      if (connects(row, parentRow)) {
        return true;
      }
    }
    return isEmptyIn(row) || (child.equals(parent) && connects(row, row));
  }

  public void point(DatasetValue[] row, DatasetValue[] parentRow) {
    for (int i = 0; i < columns.size(); i++) {
      DatasetValue value = columns.get(i).convert(parentRow[targets.get(i).index()]);
      row[columns.get(i).index()] = value == null ? DatasetValue.NULL : value;
    }
  }

  public void clear(DatasetValue[] row) {
    for (ColumnShape column : columns) {
      if (column.nullable()) {
        row[column.index()] = DatasetValue.NULL;
      }
    }
  }
}
