package org.lectern.grader.kind.sql.console;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ConsoleSession;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.value.Values;

/** How much a SQL console may keep. */
final class ConsoleLimits {
  private static final int MAX_ROWS_MEGABYTES = 1;

  /** Leaves room for the largest rows, which take several times their size as statements. */
  private static final int MAX_STATE_MEGABYTES = 8;

  /** Each entry replays these statements, so they must stay well inside a worker's deadline. */
  private static final int MAX_REPLAYED = 2_000;

  private ConsoleLimits() {}

  /** Describes the limit that a console has passed, if there is one. */
  static Optional<String> passed(ConsoleSession console, String state) {
    SqlSession session = console.session();
    long rows = session.catalog().tables().stream().mapToLong(table -> size(session, table)).sum();
    if (rows > MAX_ROWS_MEGABYTES << 20) {
      return Optional.of(
          "Your tables would hold %d KB of values, which is past the size limit of %d MB (%d KB)."
              .formatted((rows + 1023) >> 10, MAX_ROWS_MEGABYTES, MAX_ROWS_MEGABYTES << 10));
    } else if (state.length() > MAX_STATE_MEGABYTES << 20) {
      return Optional.of(
          "As a script, your databases and variables would pass the size limit of "
              + MAX_STATE_MEGABYTES
              + " MB.");
    } else if (console.statementsToReplay() > MAX_REPLAYED) {
      return Optional.of(
          "An open transaction or lock would pass the limit of " + MAX_REPLAYED + " statements.");
    }
    return Optional.empty();
  }

  /** As in the shortest CSV file that holds the rows: each value's characters and a separator. */
  private static long size(SqlSession session, TableDefinition table) {
    long size = 0;
    for (@Nullable Object[] row : session.rows(table)) {
      for (int i = 0; i < row.length; i++) {
        Column column = table.columns().get(i);
        size += column.generated() == null ? length(row[i], column) + 1 : 0;
      }
    }
    return size;
  }

  private static int length(@Nullable Object value, Column column) {
    String text =
        value instanceof BigDecimal number
            ? number.stripTrailingZeros().toPlainString()
            : Values.print(value, column.type());
    return text == null ? 0 : text.length();
  }
}
