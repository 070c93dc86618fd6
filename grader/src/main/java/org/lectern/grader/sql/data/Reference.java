package org.lectern.grader.sql.data;

import java.util.List;

/** A foreign key: {@code columns} of the child hold the {@code targets} of a parent's row. */
public record Reference(
    TableShape child, List<ColumnShape> columns, TableShape parent, List<ColumnShape> targets) {

  /** Whether the row needs no parent, because the key holds a NULL. */
  public boolean isEmptyIn(Value[] row) {
    for (ColumnShape column : columns) {
      if (row[column.index()].isNull()) {
        return true;
      }
    }
    return false;
  }

  public boolean connects(Value[] row, Value[] parentRow) {
    for (int i = 0; i < columns.size(); i++) {
      Value value = row[columns.get(i).index()];
      if (value.isNull() || !value.key().equals(parentRow[targets.get(i).index()].key())) {
        return false;
      }
    }
    return true;
  }

  boolean holds(Value[] row, List<Value[]> parents) {
    for (Value[] parentRow : parents) {
      if (connects(row, parentRow)) {
        return true;
      }
    }
    return isEmptyIn(row) || (child.equals(parent) && connects(row, row));
  }

  public void point(Value[] row, Value[] parentRow) {
    for (int i = 0; i < columns.size(); i++) {
      Value value = columns.get(i).convert(parentRow[targets.get(i).index()]);
      row[columns.get(i).index()] = value == null ? Value.NULL : value;
    }
  }

  public void clear(Value[] row) {
    for (ColumnShape column : columns) {
      if (column.nullable()) {
        row[column.index()] = Value.NULL;
      }
    }
  }
}
