package org.lectern.grader.mysql.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.plan.Ordering;
import org.lectern.grader.mysql.plan.OutputStep;
import org.lectern.grader.mysql.plan.Rows;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.OrderKey;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.TableSource;
import org.lectern.grader.mysql.value.Type;

/** The joined rows that an UPDATE or a DELETE works on. */
public final class Selection {
  private final List<Target> targets = new ArrayList<>();
  private final ExpressionLowering lowering;
  private final Rows rows;

  Selection(
      Surroundings surroundings,
      TableSource tables,
      @Nullable Expression where,
      List<OrderKey> orderBy,
      Query.@Nullable Limit limit) {
    Compilation compilation = surroundings.compilation();
    Layout layout = new Layout();
    FromLowering resolver = new FromLowering(surroundings, layout, true);
    FromLowering.From from = resolver.lower(tables);
    for (Source source : resolver.sources()) {
      targets.add(new Target(source.label(), source.table(), source.from(), source.idSlot()));
    }
    lowering = new ExpressionLowering(surroundings, from.scope(), Clause.OTHER);
    Rows found =
        new JoinPlanner(compilation, layout)
            .plan(from.tree(), Condition.of(where, lowering.within(Clause.WHERE)));
    if (orderBy.isEmpty() && limit == null) {
      rows = found;
      return;
    }
    Ordering ordering =
        new Ordering(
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
            ordering,
            compilation.slice(limit),
            compilation.work);
  }

  /** The tables, in the order typed. An id is a Long, or null where an outer join found no row. */
  public List<Target> targets() {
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
    Field field = lowering.scope().find(name);
    if (field == null) {
      throw NameAdvice.unknown(name, lowering);
    }
    return field.slot();
  }
}
