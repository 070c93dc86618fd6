package org.lectern.grader.runtime.database.mysql.write;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;

/** Changes rows one by one, as InnoDB does: keys are checked and cascades run after each. */
final class RowWriter {
  private static final int DEEPEST_CASCADE = 15;

  /** The steps that one changed row costs. The budget allows some hundred thousand rows. */
  private static final int ROW_COST = 100;

  /** The errors that make IGNORE skip a row. */
  private static final Set<Integer> IGNORABLE = Set.of(1062, 1369, 1451, 1452, 1526, 3819, 4025);

  private final SessionState state;
  private final KeyLookup keys;
  private final boolean ignore;

  RowWriter(SessionState state, boolean ignore) {
    this.state = state;
    this.keys = new KeyLookup(state);
    this.ignore = ignore;
  }

  /** Makes a change and returns true. Under IGNORE, one that breaks a rule is undone instead. */
  boolean attempt(Runnable change) {
    int mark = state.transaction().mark();
    try {
      change.run();
      return true;
    } catch (SqlError error) {
      if (!ignore || !IGNORABLE.contains(error.number())) {
        throw error;
      }
      state.transaction().undoTo(mark);
      state.environment().warn(error.number(), error.sentence());
      return false;
    }
  }

  /** A row as it is now, after the cascades since it was read; empty if it is gone. */
  Optional<StoredRow> current(TableDefinition table, StoredRow row) {
    return state.transaction().latest(table, row);
  }

  void insert(TableDefinition table, StoredRow row) {
    keys.checkUnique(table, row);
    store(table, row);
    for (ForeignKey key : table.foreignKeys()) {
      keys.checkParent(table, key, row.values());
    }
    state.advanceCounter(table, row.values());
  }

  void update(TableDefinition table, StoredRow old, @Nullable Object[] values) {
    update(table, old, values, List.of());
  }

  void delete(TableDefinition table, StoredRow row) {
    delete(table, row, 0);
  }

  boolean isReferredTo(TableDefinition table) {
    return state.catalog().tables().stream()
        .flatMap(each -> each.foreignKeys().stream())
        .anyMatch(key -> key.refersTo(table));
  }

  private void update(
      TableDefinition table,
      StoredRow old,
      @Nullable Object[] values,
      List<TableDefinition> updating) {
    StoredRow row = new StoredRow(old.id(), values);
    List<TableDefinition> path = Stream.concat(updating.stream(), Stream.of(table)).toList();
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
    } catch (SqlError refused) {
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
    state.advanceCounter(table, values);
  }

  private void delete(TableDefinition table, StoredRow row, int depth) {
    if (depth >= DEEPEST_CASCADE) {
      throw SqlError.invalid(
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
    void handle(TableDefinition child, ForeignKey key, StoredRow referring);
  }

  /** Visits the rows that refer to a key which is deleted, or changed to other values. */
  private void forEachReference(
      TableDefinition table,
      StoredRow row,
      @Nullable Object @Nullable [] values,
      Reference visitor) {
    for (TableDefinition child :
        state.checksForeignKeys() ? state.catalog().tables() : List.<TableDefinition>of()) {
      for (ForeignKey key : child.foreignKeys()) {
        if (key.refersTo(table)
            && (values == null || differs(table, key.parentColumns(), row.values(), values))) {
          List<Object> old = KeyLookup.values(table, key.parentColumns(), row.values());
          boolean ownParent =
              child.id() == table.id()
                  && !old.isEmpty()
                  && old.equals(KeyLookup.values(table, key.columns(), row.values()));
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

  private void store(TableDefinition table, StoredRow row) {
    state.transaction().insert(table, row);
    wrote(table);
  }

  /** Once a table that cannot roll back has changed, STRICT_TRANS_TABLES only warns. */
  private void wrote(TableDefinition table) {
    state.work().spend(ROW_COST);
    if (!table.isTransactional() && !state.environment().system().hasMode("STRICT_ALL_TABLES")) {
      state.environment().setStrict(false);
    }
  }

  private static boolean differs(
      TableDefinition table, List<String> columns, @Nullable Object[] a, @Nullable Object[] b) {
    return Arrays.stream(table.positions(columns)).anyMatch(i -> !Objects.deepEquals(a[i], b[i]));
  }

  private SqlError stillReferredTo(
      TableDefinition table, StoredRow row, TableDefinition child, ForeignKey key) {
    return SqlError.invalid(
            1451,
            "Rows of '%s' still refer to the row of '%s' with %s (foreign key '%s'). Change or delete them first."
                .formatted(
                    child.name(),
                    table.name(),
                    KeyLookup.describe(table, key.parentColumns(), row.values()),
                    key.name()))
        .worded("%s", new KeyErrorTexts(state.variant(), child).hasChildren(key));
  }
}
