package org.lectern.grader.kind.sql.data;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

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

  /** Whether it closes a circle of tables, so that the parent's rows are made after the child's. */
  public boolean leadsForward() {
    return parent.index() > child.index();
  }

  /** The parent's column that one of the child's columns refers to. */
  public ColumnShape targetOf(ColumnShape column) {
    return targets.get(columns.indexOf(column));
  }

  /** Removes the rows whose parent is not there, and says whether there were any. */
  boolean removeOrphans(List<DatasetValue[]> rows, List<DatasetValue[]> parents) {
    if (rows.isEmpty()) {
      return false;
    }
    Set<Object> keys = new HashSet<>();
    parents.forEach(parentRow -> keys.add(key(parentRow, targets)));
    return rows.removeIf(row -> !isEmptyIn(row) && !keys.contains(key(row, columns)));
  }

  private static Object key(DatasetValue[] row, List<ColumnShape> parts) {
    return parts.size() == 1
        ? row[parts.get(0).index()].key()
        : parts.stream().map(part -> row[part.index()].key()).toList();
  }

  /** The rows that none of the children refers to. */
  List<DatasetValue[]> childless(List<DatasetValue[]> parents, List<DatasetValue[]> rows) {
    Set<Object> keys = new HashSet<>();
    rows.forEach(row -> keys.add(key(row, columns)));
    return parents.stream().filter(parentRow -> !keys.contains(key(parentRow, targets))).toList();
  }

  public boolean holds(DatasetValue[] row, List<DatasetValue[]> parents) {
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
