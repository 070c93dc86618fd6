package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.plan.SetStep;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.CommonType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** Lowers a tree of UNION, INTERSECT and EXCEPT. All its operands together decide the types. */
final class SetLowering {
  private final OuterScope outerScope;
  private final WorkBudget work;
  private final List<LoweredQuery> operands = new ArrayList<>();
  private List<ResultColumn> columns = List.of();

  SetLowering(OuterScope outerScope) {
    this.outerScope = outerScope;
    this.work = outerScope.work();
  }

  LoweredQuery lower(SetOperation operation) {
    collect(operation, operation.kind());
    List<Scalar> readers = new LoweredQuery(columns, List::of).readers();
    return new LoweredQuery(columns, steps(operation, operands.iterator(), readers));
  }

  static void requireSameWidth(int left, int right, SetOperation.Kind kind, Span span) {
    if (left != right) {
      throw SqlError.invalid(
              1222,
              "Both sides of %s need the same number of columns, but they have %s and %s."
                  .formatted(kind, left, right))
          .at(span);
    }
  }

  private void collect(QueryBody body, SetOperation.Kind kind) {
    if (body instanceof SetOperation operation) {
      collect(operation.left(), kind);
      collect(operation.right(), operation.kind());
      return;
    }
    LoweredQuery operand =
        QueryLowering.operand(body, operands.isEmpty() ? outerScope : outerScope.as(kind.name()));
    List<ResultColumn> earlier = operands.isEmpty() ? operand.columns() : columns;
    requireSameWidth(earlier.size(), operand.columns().size(), kind, body.span());
    operands.add(operand);
    columns = new ArrayList<>();
    for (ResultColumn first : earlier) {
      ResultColumn next = operand.columns().get(columns.size());
      columns.add(
          new ResultColumn(
              first.name(),
              CommonType.of(first.type(), next.type()),
              first.nullable() || next.nullable(),
              null));
    }
  }

  private PlanStep steps(QueryBody body, Iterator<LoweredQuery> next, List<Scalar> readers) {
    if (!(body instanceof SetOperation operation)) {
      return converted(next.next());
    }
    PlanStep left = steps(operation.left(), next, readers);
    return new SetStep(
        operation.kind(),
        operation.all(),
        left,
        steps(operation.right(), next, readers),
        readers,
        work);
  }

  private PlanStep converted(LoweredQuery operand) {
    List<Scalar> converted = new ArrayList<>();
    boolean changes = false;
    for (Scalar reader : operand.readers()) {
      Type type = columns.get(converted.size()).type();

      changes |= type.family() != reader.type().family() || type.family() == TypeFamily.DECIMAL;
      converted.add(LoweredQuery.rounded(reader.as(type)));
    }
    return changes ? operand.rows().map(converted, work) : operand.rows();
  }
}
