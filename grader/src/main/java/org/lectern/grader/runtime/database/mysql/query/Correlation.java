package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.syntax.Expression;

/** Carries the values that a subquery takes from the query around it. */
final class Correlation {
  private final @Nullable ExpressionLowering outer;
  private final List<Scalar> imports = new ArrayList<>();
  private @Nullable Object[] values = new Object[0];
  private boolean readsOuterRow;

  Correlation(@Nullable ExpressionLowering outer) {
    this.outer = outer;
  }

  @Nullable ExpressionLowering outer() {
    return outer;
  }

  /** Whether the subquery reads a column of the FROM directly around it. */
  boolean readsOuterRow() {
    return readsOuterRow;
  }

  int size() {
    return imports.size();
  }

  @Nullable Scalar find(Expression.ColumnName name, ExpressionLowering asker) {
    Scalar found = outer == null ? null : outer.find(name, asker);
    readsOuterRow |= found != null && outer != null && !outer.scope().matches(name).isEmpty();
    return found == null ? null : carry(found);
  }

  /** An aggregate over the outer query's rows, if one may stand where the subquery does. */
  @Nullable Scalar aggregate(Expression.Aggregate aggregate) {
    return outer != null && outer.clause().allowsAggregates()
        ? carry(outer.lower(aggregate))
        : null;
  }

  /** Reads the values from an outer row, for the subquery's next run. */
  @Nullable Object[] bind(@Nullable Object[] outerRow, WorkBudget work) {
    values = PlanStep.evaluate(imports, outerRow, work);
    return values;
  }

  private Scalar carry(Scalar scalar) {
    int index = imports.size();
    imports.add(scalar);
    return Scalar.varying(scalar.type(), row -> values[index]);
  }
}
