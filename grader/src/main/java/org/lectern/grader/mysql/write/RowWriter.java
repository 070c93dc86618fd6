package org.lectern.grader.mysql.write;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.ForeignKey;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.state.State;
import org.lectern.grader.mysql.storage.StoredRow;
import org.lectern.grader.mysql.syntax.TableElement.Action;

/**
 * Makes one statement's changes row by row, as InnoDB does: keys are checked and cascade at once.
 */
final class RowWriter {
  private static final int DEEPEST_CASCADE = 15;

  /** In steps of the budget, which so allows some hundred thousand changed rows. */
  private static final int ROW_COST = 100;

  /** The errors that make IGNORE skip a row. */
  private static final Set<Integer> IGNORABLE = Set.of(1062, 1369, 1451, 1452, 4025);

  private final State state;
  private final Keys keys;
  private final boolean ignore;

  RowWriter(State state, boolean ignore) {
    this.state = state;
    this.keys = new Keys(state);
    this.ignore = ignore;
  }

  /** Makes a change, and says whether it was made. Under IGNORE one that breaks a rule is not. */
  boolean attempt(Runnable change) {
    int mark = state.transaction().mark();
    try {
      change.run();
      return true;
    } catch (MySqlError error) {
      if (!ignore || !IGNORABLE.contains(error.number())) {
        throw error;
      }
      state.transaction().undoTo(mark);
      state.environment().warn(error.number(), error.sentence());
      return false;
    }
  }

  /** A row as it is now, after the cascades since it was read; empty if it is gone. */
  Optional<StoredRow> current(Table table, StoredRow row) {
    return state.transaction().latest(table, row);
  }

  void insert(Table table, StoredRow row) {
    keys.checkUnique(table, row);
    store(table, row);
    for (ForeignKey key : table.foreignKeys()) {
      keys.checkParent(table, key, row.values());
    }
    state.count(table, row.values());
  }

  void update(Table table, StoredRow old, @Nullable Object[] values) {
    update(table, old, values, List.of());
  }

  void delete(Table table, StoredRow row) {
    delete(table, row, 0);
  }

  boolean isReferredTo(Table table) {
    return state.catalog().tables().stream()
        .flatMap(each -> each.foreignKeys().stream())
        .anyMatch(key -> key.refersTo(table));
  }

  private void update(Table table, StoredRow old, @Nullable Object[] values, List<Table> updating) {
    StoredRow row = new StoredRow(old.id(), values);
    List<Table> path = Stream.concat(updating.stream(), Stream.of(table)).toList();
    state.transaction().delete(table, old);
    try {
      forEachReference(
          table,
          old,
          values,
          (child, key, referring) -> {
            boolean follows = key.onUpdate() == Action.CASCADE;
            // InnoDB refuses a cascade that comes back to a table which it is updating.
            if ((!follows && key.onUpdate() != Action.SET_NULL) || path.contains(child)) {
              throw stillReferredTo(table, old, child, key);
            }
            @Nullable Object[] moved = referring.values().clone();
            for (int i = 0; i < key.columns().size(); i++) {
              int position = child.position(key.columns().get(i));
              moved[position] = follows ? values[table.position(key.parentColumns().get(i))] : null;
              if (moved[position] == null && !child.columns().get(position).nullable()) {
                throw stillReferredTo(table, old, child, key);
              }
            }
            update(child, referring, moved, path);
          });
      keys.checkUnique(table, row);
    } catch (MySqlError refused) {
      // A table without transactions would otherwise lose the row.
      state.transaction().insert(table, old);
      throw refused;
    }
    store(table, row);
    for (ForeignKey key : table.foreignKeys()) {
      if (updating.isEmpty() && differs(table, key.columns(), old.values(), values)) {
        keys.checkParent(table, key, values);
      }
    }
    state.count(table, values);
  }

  private void delete(Table table, StoredRow row, int depth) {
    if (depth >= DEEPEST_CASCADE) {
      throw MySqlError.invalid(
          1296, "The delete would cascade through more than " + DEEPEST_CASCADE + " levels.");
    }
    state.transaction().delete(table, row);
    wrote(table);
    forEachReference(
        table,
        row,
        null,
        (child, key, referring) -> {
          if (key.onDelete() == Action.CASCADE) {
            delete(child, referring, depth + 1);
          } else if (key.onDelete() == Action.SET_NULL) {
            @Nullable Object[] orphan = referring.values().clone();
            key.columns().forEach(column -> orphan[child.position(column)] = null);
            update(child, referring, orphan, List.of(table));
          } else {
            throw stillReferredTo(table, row, child, key);
          }
        });
  }

  private interface Reference {
    void handle(Table child, ForeignKey key, StoredRow referring);
  }

  /** Visits the rows that refer to a key which is deleted, or changed to other values. */
  private void forEachReference(
      Table table, StoredRow row, @Nullable Object @Nullable [] values, Reference visitor) {
    for (Table child : state.checksForeignKeys() ? state.catalog().tables() : List.<Table>of()) {
      for (ForeignKey key : child.foreignKeys()) {
        if (key.refersTo(table)
            && (values == null || differs(table, key.parentColumns(), row.values(), values))) {
          List<Object> old = Keys.values(table, key.parentColumns(), row.values());
          boolean ownParent =
              child.id() == table.id()
                  && !old.isEmpty()
                  && old.equals(Keys.values(table, key.columns(), row.values()));
          if (ownParent
              && (values != null
                  || (key.onDelete() != Action.CASCADE && key.onDelete() != Action.SET_NULL))) {
            throw stillReferredTo(table, row, child, key);
          }
          for (StoredRow referring :
              old.isEmpty() ? List.<StoredRow>of() : keys.find(child, key.columns(), old)) {
            current(child, referring).ifPresent(now -> visitor.handle(child, key, now));
          }
        }
      }
    }
  }

  private void store(Table table, StoredRow row) {
    state.transaction().insert(table, row);
    wrote(table);
  }

  /** Strict mode gives up on a table that cannot roll back, once a row of it has changed. */
  private void wrote(Table table) {
    state.work().spend(ROW_COST);
    if (!table.isTransactional() && !state.environment().system().hasMode("STRICT_ALL_TABLES")) {
      state.environment().setStrict(false);
    }
  }

  private static boolean differs(
      Table table, List<String> columns, @Nullable Object[] a, @Nullable Object[] b) {
    return Arrays.stream(table.positions(columns)).anyMatch(i -> !Objects.deepEquals(a[i], b[i]));
  }

  private static MySqlError stillReferredTo(
      Table table, StoredRow row, Table child, ForeignKey key) {
    return MySqlError.invalid(
        1451,
        "Rows of '"
            + child.name()
            + "' still refer to the row of '"
            + table.name()
            + "' with "
            + Keys.describe(table, key.parentColumns(), row.values())
            + " (foreign key '"
            + key.name()
            + "'). Change or delete them first.");
  }
}
