package org.lectern.grader.runtime.database.mysql.write;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.Type;

/**
 * Numbers the rows of one INSERT. InnoDB reserves numbers in batches and never takes one back,
 * which leaves the gaps that MySQL shows.
 */
final class AutoIncrement {
  private final SessionState state;
  private final TableDefinition table;
  private final int position;
  private final boolean knowsRowCount;
  private long next;
  private long reservedEnd;
  private int batches;
  private long given;
  private long first;

  AutoIncrement(SessionState state, TableDefinition table, boolean knowsRowCount) {
    this.state = state;
    this.table = table;
    this.position = table.autoIncrementPosition();
    this.knowsRowCount = knowsRowCount;
  }

  /** Gives the row a number if it has NULL or zero. */
  void number(@Nullable Object[] row, int rowCount, int rowsLeft) {
    given = 0;
    if (position < 0) {
      return;
    }
    Object value = row[position];
    boolean keepsZero = state.environment().system().hasMode("NO_AUTO_VALUE_ON_ZERO");
    if (value instanceof Number number && (number.longValue() != 0 || keepsZero)) {
      next = next == 0 ? 0 : Math.max(next, number.longValue() + 1);
      return;
    }
    if (!table.isTransactional()) {
      next = state.counter(table);
    } else if (inSeries(next) >= reservedEnd) {
      next = inSeries(Math.max(next, state.counter(table)));
      reservedEnd =
          next
              + setting("increment")
                  * (!knowsRowCount
                      ? 1L << Math.min(batches, 16)
                      : batches == 0 ? rowCount : rowsLeft);
      batches++;
      state.setCounter(table, reservedEnd);
    }
    Column column = table.columns().get(position);
    WarningListener exhausted =
        (number, message) -> {
          throw SqlError.invalid(
              167, "AUTO_INCREMENT has run out of numbers for '" + column.name() + "'.");
        };
    given = inSeries(next);
    next = given + 1;
    row[position] =
        new ColumnCoercion(column.type(), column.name(), exhausted).fit(given, Type.BIGINT);
  }

  /**
   * The first number from this one on that auto_increment_increment and auto_increment_offset
   * allow.
   */
  private long inSeries(long number) {
    return number + Math.floorMod(setting("offset") - number, setting("increment"));
  }

  private long setting(String name) {
    return Math.max(
        1, Math.min(65_535, (Long) state.environment().system().get("auto_increment_" + name)));
  }

  /** Records whether the row was inserted. If not, the statement's next row gets its number. */
  void finishRow(boolean inserted) {
    if (inserted && first == 0) {
      first = given;
    } else if (!inserted && given != 0) {
      next = given;
    }
  }

  /** The first number given to an inserted row, or 0. */
  long first() {
    return first;
  }
}
