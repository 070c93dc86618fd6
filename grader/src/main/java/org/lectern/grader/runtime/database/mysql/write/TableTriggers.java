package org.lectern.grader.runtime.database.mysql.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.TriggerDefinition;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;

/** The triggers that one sort of write to a table fires. A foreign key's cascade fires none. */
final class TableTriggers {
  private final SessionState state;
  private final TableDefinition table;
  private final List<TriggerDefinition> before = new ArrayList<>();
  private final List<TriggerDefinition> after = new ArrayList<>();

  TableTriggers(SessionState state, TableDefinition table, TriggerMoment.Event event) {
    this.state = state;
    this.table = table;
    for (TriggerDefinition trigger : state.catalog().triggers(table)) {
      if (trigger.moment().event() == event) {
        (trigger.moment().timing() == TriggerMoment.Timing.BEFORE ? before : after).add(trigger);
      }
    }
  }

  boolean isEmpty() {
    return before.isEmpty() && after.isEmpty();
  }

  boolean anyBefore() {
    return !before.isEmpty();
  }

  void before(@Nullable Object @Nullable [] old, @Nullable Object @Nullable [] values) {
    before.forEach(trigger -> state.programs().fire(trigger, table, old, values));
  }

  void after(@Nullable Object @Nullable [] old, @Nullable Object @Nullable [] values) {
    after.forEach(trigger -> state.programs().fire(trigger, table, old, values));
  }

  /** Runs the BEFORE triggers of an insert. To them, a number that is yet to be given is 0. */
  void beforeInsert(@Nullable Object[] values) {
    int position = anyBefore() ? table.autoIncrementPosition() : -1;
    boolean unnumbered = position >= 0 && values[position] == null;
    if (unnumbered) {
      values[position] = 0L;
    }
    before(null, values);
    if (unnumbered && Objects.equals(values[position], 0L)) {
      values[position] = null;
    }
  }

  /** Deletes a row between its triggers. Says whether it is gone, which IGNORE may prevent. */
  boolean delete(RowWriter writer, StoredRow row) {
    before(row.values(), null);
    boolean deleted = writer.attempt(() -> writer.delete(table, row));
    if (deleted) {
      after(row.values(), null);
    }
    return deleted;
  }
}
