package org.lectern.grader.runtime.database.jdbc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.TableDefinition;

/**
 * Writes rows without what two right programs may store differently: the number that a new row is
 * given, the time at which it was written, and the columns that an author names.
 */
final class StableRows {
  private static final int MAX_BYTES_SHOWN = 16;

  private final SqlSession sample;
  private final Collection<String> ignored;

  /** Each ignored column is written as {@code table.column}. */
  StableRows(SqlSession sample, Collection<String> ignored) {
    this.sample = sample;
    this.ignored = ignored;
  }

  String describe(TableDefinition table, @Nullable Object[] row) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < row.length; i++) {
      Column column = table.columns().get(i);
      Object value = row[i];
      if (isOpen(table, column)) {
        continue;
      }
      String text;
      if (value instanceof byte[] bytes && bytes.length > MAX_BYTES_SHOWN) {
        text = bytes.length + " bytes with the checksum " + Arrays.hashCode(bytes);
      } else if (value != null && isNewKey(table, column, value)) {
        text = "a new number";
      } else {
        text = sample.engine().dialect().literal(value, column.type());
      }
      cells.add(column.name() + " = " + text);
    }
    return "(" + String.join(", ", cells) + ")";
  }

  private boolean isOpen(TableDefinition table, Column column) {
    return (column.type().isTemporal()
            && (column.defaultExpression() != null || column.onUpdateNow()))
        || ignored.stream().anyMatch((table.name() + "." + column.name())::equalsIgnoreCase);
  }

  /** A refused INSERT uses up a number, so an answer that asks first counts differently. */
  private boolean isNewKey(TableDefinition table, Column column, Object value) {
    String home = column.autoIncrement() ? table.name() : null;
    for (ForeignKey key : table.foreignKeys()) {
      home = key.columns().equals(List.of(column.name())) ? key.parentTable() : home;
    }
    for (TableDefinition parent : sample.catalog().tables()) {
      int position = parent.name().equals(home) ? parent.autoIncrementPosition() : -1;
      if (position >= 0) {
        return sample.rows(parent).stream().noneMatch(row -> value.equals(row[position]));
      }
    }
    return false;
  }
}
