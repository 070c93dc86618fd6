package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.mysql.storage.Storage;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;

/**
 * One table in a FROM: a stored one, or the rows of a query.
 *
 * @param database empty for the rows of a subquery
 * @param tables the one bit that stands for this table
 * @param access how the rows are found; the planner fills it in, and EXPLAIN shows it
 */
record FromTable(
    String label,
    String database,
    long tables,
    int from,
    int to,
    @Nullable TableDefinition table,
    PlanStep derived,
    TableAccess access)
    implements JoinTree {
  /** The rows of a stored table, whose id takes one more slot if {@code to} leaves room for it. */
  FromTable(String label, long bit, int from, int to, TableDefinition table) {
    this(label, table.database(), bit, from, to, table, List::of, new TableAccess());
  }

  FromTable(String label, String database, long bit, int from, int to, PlanStep rows) {
    this(label, database, bit, from, to, null, rows, new TableAccess());
  }

  /** Where a stored row's id goes, or -1. */
  int idSlot() {
    return table != null && to - from > table.columns().size() ? to - 1 : -1;
  }

  List<@Nullable Object[]> widen(List<StoredRow> rows, SlotLayout layout, WorkBudget work) {
    List<@Nullable Object[]> wide = widen(Storage.values(rows), layout.width(), work);
    for (int i = 0; idSlot() >= 0 && i < wide.size(); i++) {
      wide.get(i)[idSlot()] = rows.get(i).id();
    }
    return wide;
  }

  /** Puts rows of this table into rows of the query's layout. */
  List<@Nullable Object[]> widen(List<@Nullable Object[]> rows, int width, WorkBudget work) {
    work.spend(1 + rows.size());
    if (rows.isEmpty() || rows.get(0).length == width && width == to - from) {
      return rows;
    }
    work.hold(rows.size(), width);
    List<@Nullable Object[]> wide = new ArrayList<>(rows.size());
    for (@Nullable Object[] row : rows) {
      @Nullable Object[] copy = new Object[width];
      System.arraycopy(row, 0, copy, from, row.length);
      wide.add(copy);
    }
    return wide;
  }
}
