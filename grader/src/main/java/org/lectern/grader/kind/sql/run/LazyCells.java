package org.lectern.grader.kind.sql.run;

import java.lang.ref.SoftReference;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.lectern.grader.runtime.database.value.Type;

/**
 * Many rows, whose cells are made on first use. Cells take several times the room of the values, so
 * they are given up again when memory is short.
 */
final class LazyCells extends AbstractList<ResultCell[]> implements RandomAccess {
  final List<Type> types;
  final List<Object[]> values;
  private SoftReference<ResultCell[][]> made = new SoftReference<>(null);

  LazyCells(List<Type> types, List<Object[]> values) {
    this.types = types;
    this.values = values;
  }

  static ResultCell[] cells(Object[] row, List<Type> types) {
    ResultCell[] cells = new ResultCell[types.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = ResultCell.of(row[i], types.get(i));
    }
    return cells;
  }

  @Override
  public ResultCell[] get(int row) {
    ResultCell[][] rows = made.get();
    if (rows == null) {
      rows = new ResultCell[values.size()][];
      made = new SoftReference<>(rows);
    }
    if (rows[row] == null) {
      rows[row] = cells(values.get(row), types);
    }
    return rows[row];
  }

  @Override
  public int size() {
    return values.size();
  }
}
