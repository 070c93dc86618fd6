package org.lectern.grader.mysql.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.query.QueryCompiler;
import org.lectern.grader.mysql.query.Result;
import org.lectern.grader.mysql.query.Target;
import org.lectern.grader.mysql.state.State;
import org.lectern.grader.mysql.storage.StoredRow;
import org.lectern.grader.mysql.syntax.TableName;
import org.lectern.grader.mysql.syntax.TableSource;
import org.lectern.grader.mysql.syntax.Write;
import org.lectern.grader.mysql.syntax.Write.Assignment;

/** Runs INSERT, REPLACE, UPDATE and DELETE. All rows are read before the first one changes. */
public record Writes(State state, QueryCompiler compiler) {
  public Result run(Write write) {
    if (write instanceof Write.Insert insert) {
      beStrictUnless(insert.ignore());
      return new Inserter(state, compiler, insert).run();
    }
    if (write instanceof Write.Update update) {
      beStrictUnless(update.ignore());
      return update(update);
    }
    return Result.affected(delete((Write.Delete) write), 0);
  }

  private void beStrictUnless(boolean ignore) {
    state.environment().setStrict(!ignore && state.environment().system().hasMode("STRICT_"));
  }

  private Result update(Write.Update update) {
    Chosen chosen =
        Chosen.of(
            state, compiler, update.tables(), update.where(), update.orderBy(), update.limit());
    Map<Target, Assignments> byTarget = new LinkedHashMap<>();
    for (Assignment each : update.assignments()) {
      int slot = chosen.slotOf().applyAsInt(each.column());
      Target target = chosen.targetOf(slot);
      byTarget
          .computeIfAbsent(
              target,
              key ->
                  new Assignments(state, Chosen.tableOf(key), key.offset(), chosen.checkOption()))
          .add(slot - target.offset(), Assignments.compile(each.value(), chosen.compile()));
    }
    if (update.tables() instanceof TableSource.Named && byTarget.size() > 1) {
      throw MySqlError.invalid(
          1393, "One UPDATE through a view can change only one of its tables.");
    }
    RowWriter writer = new RowWriter(state, update.ignore());
    List<@Nullable Object[]> rows = chosen.rows().get();
    List<BooleanSupplier> changes = new ArrayList<>();
    byTarget.forEach(
        (target, assignments) -> {
          Set<Long> seen = new HashSet<>();
          for (@Nullable Object[] joined : rows) {
            StoredRow row = Chosen.rowOf(target, joined);
            if (row != null && seen.add(row.id())) {
              @Nullable Object[] values = assignments.apply(joined);
              changes.add(
                  () ->
                      writer
                          .current(Chosen.tableOf(target), row)
                          .map(now -> assignments.store(writer, now, values))
                          .orElse(false));
            }
          }
        });
    long changed = 0;
    for (BooleanSupplier change : changes) {
      changed += change.getAsBoolean() ? 1 : 0;
    }
    return Result.written(changed, changes.size() - changed, 0);
  }

  private long delete(Write.Delete delete) {
    Chosen chosen =
        Chosen.of(state, compiler, delete.from(), delete.where(), delete.orderBy(), delete.limit());
    List<Target> targets =
        delete.from() instanceof TableSource.Named named
                && delete.targets().stream()
                    .allMatch(name -> name.name().equalsIgnoreCase(named.label()))
            ? chosen.targets()
            : delete.targets().stream().map(name -> labelled(chosen, name)).toList();
    if (delete.from() instanceof TableSource.Named && targets.size() > 1) {
      throw MySqlError.invalid(1395, "Rows cannot be deleted through a view of a join.");
    }
    RowWriter writer = new RowWriter(state, delete.ignore());
    List<@Nullable Object[]> rows = chosen.rows().get();
    long deleted = 0;
    for (Target target : chosen.targets().stream().filter(targets::contains).toList()) {
      Table table = Chosen.tableOf(target);
      for (@Nullable Object[] joined : rows) {
        StoredRow read = Chosen.rowOf(target, joined);
        StoredRow row = read == null ? null : writer.current(table, read).orElse(null);
        deleted += row != null && writer.attempt(() -> writer.delete(table, row)) ? 1 : 0;
      }
    }
    return deleted;
  }

  private static Target labelled(Chosen chosen, TableName name) {
    return chosen.targets().stream()
        .filter(target -> target.label().equalsIgnoreCase(name.name()))
        .findFirst()
        .orElseThrow(
            () ->
                MySqlError.invalid(
                        1109,
                        "'"
                            + name.name()
                            + "' is not among the tables after FROM. If a table has an alias, use that.")
                    .at(name.span()));
  }
}
