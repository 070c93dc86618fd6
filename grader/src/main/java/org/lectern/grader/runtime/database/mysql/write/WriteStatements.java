package org.lectern.grader.runtime.database.mysql.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.query.WriteTarget;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;
import org.lectern.grader.runtime.database.syntax.Write;
import org.lectern.grader.runtime.database.syntax.Write.Assignment;

/** Runs INSERT, REPLACE, UPDATE and DELETE. All rows are read before the first one changes. */
public record WriteStatements(SessionState state, QueryCompiler compiler) {
  /** Compiles a write, which can then run any number of times. */
  public Supplier<StatementResult> compile(Write write) {
    if (write instanceof Write.Delete delete) {
      return delete(delete);
    }
    boolean ignore =
        write instanceof Write.Insert insert ? insert.ignore() : ((Write.Update) write).ignore();
    state.beStrictUnless(ignore);
    Supplier<StatementResult> compiled =
        write instanceof Write.Insert insert
            ? new Inserter(state, compiler, insert)::run
            : update((Write.Update) write);
    return () -> {
      state.beStrictUnless(ignore);
      return compiled.get();
    };
  }

  private Supplier<StatementResult> update(Write.Update update) {
    AffectedRows affected =
        AffectedRows.of(
            state, compiler, update.tables(), update.where(), update.orderBy(), update.limit());
    Map<WriteTarget, SetClause> byTarget = new LinkedHashMap<>();
    for (Assignment each : update.assignments()) {
      int slot = affected.slotOf().applyAsInt(each.column());
      WriteTarget target = affected.targetOf(slot);
      byTarget
          .computeIfAbsent(
              target,
              key ->
                  new SetClause(
                      state, AffectedRows.tableOf(key), key.offset(), affected.checkOption()))
          .add(slot - target.offset(), SetClause.compile(each.value(), affected.compile()));
    }
    if (update.tables() instanceof TableSource.Named && byTarget.size() > 1) {
      throw SqlError.invalid(1393, "One UPDATE through a view can change only one of its tables.");
    }
    new WriteGuards(state)
        .check(
            update,
            List.copyOf(byTarget.keySet()),
            update.tables(),
            update.where(),
            update.limit());
    RowWriter writer = new RowWriter(state, update.ignore());
    return () -> update(affected, byTarget, writer);
  }

  private StatementResult update(
      AffectedRows affected, Map<WriteTarget, SetClause> byTarget, RowWriter writer) {
    byTarget
        .keySet()
        .forEach(target -> state.programs().checkNotInUse(AffectedRows.tableOf(target)));
    List<@Nullable Object[]> rows = affected.rows().get();
    List<BooleanSupplier> changes = new ArrayList<>();
    byTarget.forEach(
        (target, assignments) -> {
          Set<Long> seen = new HashSet<>();
          for (@Nullable Object[] joined : rows) {
            StoredRow row = AffectedRows.rowOf(target, joined);
            if (row != null && seen.add(row.id())) {
              @Nullable Object[] values = assignments.apply(joined);
              changes.add(
                  () ->
                      writer
                          .current(AffectedRows.tableOf(target), row)
                          .map(now -> assignments.store(writer, now, values))
                          .orElse(false));
            }
          }
        });
    long changed = 0;
    for (BooleanSupplier change : changes) {
      changed += change.getAsBoolean() ? 1 : 0;
    }
    return StatementResult.written(changed, changes.size() - changed, 0);
  }

  private Supplier<StatementResult> delete(Write.Delete delete) {
    AffectedRows affected =
        AffectedRows.of(
            state, compiler, delete.from(), delete.where(), delete.orderBy(), delete.limit());
    List<WriteTarget> targets =
        delete.from() instanceof TableSource.Named named
                && delete.targets().stream()
                    .allMatch(name -> name.name().equalsIgnoreCase(named.label()))
            ? affected.targets()
            : delete.targets().stream().map(name -> labelled(affected, name)).toList();
    if (delete.from() instanceof TableSource.Named && targets.size() > 1) {
      throw SqlError.invalid(1395, "Rows cannot be deleted through a view of a join.");
    }
    new WriteGuards(state).check(delete, targets, delete.from(), delete.where(), delete.limit());
    RowWriter writer = new RowWriter(state, delete.ignore());
    return () -> {
      if (state.has(ServerDifference.STRICT_DELETE)) {
        state.beStrictUnless(delete.ignore());
      }
      return StatementResult.affected(delete(affected, targets, writer), 0);
    };
  }

  private long delete(AffectedRows affected, List<WriteTarget> targets, RowWriter writer) {
    List<@Nullable Object[]> rows = affected.rows().get();
    long deleted = 0;
    for (WriteTarget target : affected.targets().stream().filter(targets::contains).toList()) {
      TableDefinition table = AffectedRows.tableOf(target);
      state.programs().checkNotInUse(table);
      TableTriggers triggers = new TableTriggers(state, table, TriggerMoment.Event.DELETE);
      for (@Nullable Object[] joined : rows) {
        StoredRow read = AffectedRows.rowOf(target, joined);
        StoredRow row = read == null ? null : writer.current(table, read).orElse(null);
        deleted += row != null && triggers.delete(writer, row) ? 1 : 0;
      }
    }
    return deleted;
  }

  private static WriteTarget labelled(AffectedRows affected, TableName name) {
    return affected.targets().stream()
        .filter(target -> target.label().equalsIgnoreCase(name.name()))
        .findFirst()
        .orElseThrow(
            () ->
                SqlError.invalid(
                        1109,
                        "'"
                            + name.name()
                            + "' is not among the tables after FROM. If a table has an alias, use that.")
                    .at(name.span()));
  }
}
