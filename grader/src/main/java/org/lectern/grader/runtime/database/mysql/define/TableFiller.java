package org.lectern.grader.runtime.database.mysql.define;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.DateRules;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.write.KeyLookup;
import org.lectern.grader.runtime.database.mysql.write.RowRules;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Fills a table that is not in the catalog yet. If a row is refused, all are discarded. */
final class TableFiller {
  private static final int ROW_COST = 100;

  /** A value's place and type in the given rows, and its place in the table. */
  record Source(int from, Type type, int to) {}

  private final SessionState state;
  private final TableDefinition table;
  private final List<ForeignKey> keysToCheck;
  private final boolean altering;
  private final RowRules rules;

  /** When altering, a new NOT NULL column without a default starts blank. */
  TableFiller(
      SessionState state, TableDefinition table, List<ForeignKey> keysToCheck, boolean altering) {
    this.state = state;
    this.table = table;
    this.keysToCheck = keysToCheck;
    this.altering = altering;
    this.rules = new RowRules(table, state.environment());
  }

  void fill(List<@Nullable Object[]> rows, List<Source> sources, long counter) {
    Catalog before = state.catalog();
    KeyLookup keys = new KeyLookup(state);
    state.setCounter(table, Math.max(1, counter));
    try {
      long id = 0;
      for (@Nullable Object[] given : rows) {
        state.work().spend(ROW_COST);
        StoredRow row = new StoredRow(++id, convert(given, sources));
        rules.check(row.values());
        keys.checkUnique(table, row);
        state.storage().insert(table, id, row.values());
        state.advanceCounter(table, row.values());
      }
      // A key may refer to its own table, so the new table must be the one that is found.
      Catalog others =
          before.find(table.database(), table.name()).map(before::without).orElse(before);
      state.setCatalog(others.with(table));
      for (ForeignKey key : keysToCheck) {
        state.storage().rows(table).forEach(row -> keys.checkParent(table, key, row));
      }
    } catch (SqlError refused) {
      state.discard(table);
      throw refused;
    } finally {
      state.setCatalog(before);
    }
  }

  private @Nullable Object[] convert(@Nullable Object[] given, List<Source> sources) {
    @Nullable Object[] row = rules.newRow();
    boolean[] filled = new boolean[row.length];
    for (Source source : sources) {
      filled[source.to] = true;
      copy(given[source.from], source, row);
    }
    for (int i = 0; i < row.length; i++) {
      Column column = table.columns().get(i);
      boolean wasCounter =
          altering
              && filled[i]
              && state
                  .catalog()
                  .table(table.database(), table.name())
                  .filter(old -> old.autoIncrementPosition() >= 0)
                  .isPresent();
      if (column.autoIncrement()
          && !wasCounter
          && (row[i] == null || Values.FALSE.equals(row[i]))) {
        rules.set(row, i, state.counter(table), Type.BIGINT);
      } else if (!filled[i] && altering && !column.isOptional()) {
        row[i] = ColumnCoercion.blank(column.type());
        if (state.has(ServerDifference.STRICT_DATES)
            && row[i] instanceof DateTime zero
            && new DateRules(state.environment()).forbids(zero)) {
          state
              .environment()
              .warn(
                  1292,
                  "The table's rows would have no date in '"
                      + column.name()
                      + "'. Give the column a DEFAULT, or let it be NULL.");
        }
      } else if (!filled[i]) {
        rules.setDefault(row, i);
      }
    }
    rules.generate(row);
    return row;
  }

  private void copy(@Nullable Object value, Source source, @Nullable Object[] row) {
    Column column = table.columns().get(source.to);
    if (value == null
        ? column.nullable() || column.autoIncrement()
        : altering && source.type.equals(column.type())) {
      row[source.to] = value;
      return;
    }
    if (value == null && altering) {
      state
          .environment()
          .warn(
              state.variant().errorNumber(1265, 1138),
              "Column '" + column.name() + "' cannot become NOT NULL while a row has NULL in it.");
    }
    try {
      rules.set(row, source.to, value, source.type);
    } catch (SqlError unfit) {
      throw altering
          ? SqlError.invalid(
              numberWhenAltering(unfit.number(), source.type, column.type()), unfit.sentence())
          : unfit;
    }
  }

  /** MariaDB's ALTER TABLE reports a bad value with other error numbers than INSERT does. */
  private int numberWhenAltering(int number, Type from, Type to) {
    if (number == 1406 && from.base() == DataType.VARCHAR && to.base() == DataType.VARCHAR) {
      return 1265;
    }
    return to.isNumber() && (number == 1366 || number == 1265)
        ? state.variant().errorNumber(1292, number)
        : number;
  }
}
