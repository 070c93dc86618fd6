package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.OutputStep;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.plan.RowSorter;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.value.Type;

/** The joined rows that an UPDATE or a DELETE works on. */
public final class TargetRows {
  private final List<WriteTarget> targets = new ArrayList<>();
  private final ExpressionLowering lowering;
  private final PlanStep rows;

  TargetRows(
      OuterScope outerScope,
      TableSource tables,
      @Nullable Expression where,
      List<OrderKey> orderBy,
      Query.@Nullable Limit limit) {
    Compilation compilation = outerScope.compilation();
    SlotLayout layout = new SlotLayout();
    FromLowering resolver = new FromLowering(outerScope, layout, true);
    FromLowering.From from = resolver.lower(tables);
    for (FromTable source : resolver.sources()) {
      targets.add(new WriteTarget(source.label(), source.table(), source.from(), source.idSlot()));
    }
    lowering = new ExpressionLowering(outerScope, from.scope(), Clause.OTHER);
    List<Conjunct> conditions = Conjunct.of(where, lowering.within(Clause.WHERE));
    PlanStep found =
        new JoinPlanner(compilation, layout)
            .plan(from.tree(), conditions, compilation.volatiles > 0);
    if (orderBy.isEmpty() && limit == null) {
      rows = found;
      return;
    }
    RowSorter sorter =
        new RowSorter(
            lowering.lowerAll(orderBy.stream().map(OrderKey::expression).toList()),
            SelectList.directions(orderBy));
    List<Scalar> slots =
        IntStream.range(0, layout.width())
            .mapToObj(slot -> Scalar.column(slot, Type.NULL))
            .toList();
    rows =
        new OutputStep(
            found,
            slots,
            OutputStep.Mode.AFTER_SORTING,
            sorter,
            compilation.rowLimit(limit),
            compilation.work);
  }

  /** The tables, in the order typed. An id is a Long, or null where an outer join found no row. */
  public List<WriteTarget> targets() {
    return targets;
  }

  public List<@Nullable Object[]> rows() {
    return rows.get();
  }

  /** An expression over one of the rows. */
  public Scalar compile(Expression expression) {
    return lowering.lower(expression);
  }

  public int slotOf(Expression.ColumnName name) {
    FromColumn field = lowering.scope().find(name);
    if (field == null) {
      throw NameAdvice.unknown(name, lowering);
    }
    return field.slot();
  }
}
