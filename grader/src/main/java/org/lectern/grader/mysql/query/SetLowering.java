package org.lectern.grader.mysql.query;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.plan.Rows;
import org.lectern.grader.mysql.plan.SetStep;
import org.lectern.grader.mysql.plan.Work;
import org.lectern.grader.mysql.syntax.QueryBody;
import org.lectern.grader.mysql.syntax.SetOperation;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.mysql.value.CommonType;
import org.lectern.grader.mysql.value.Family;
import org.lectern.grader.mysql.value.Type;

/** Lowers a tree of UNION, INTERSECT and EXCEPT. All its operands together decide the types. */
final class SetLowering {
  private final Surroundings surroundings;
  private final Work work;
  private final List<Lowered> operands = new ArrayList<>();
  private List<ResultColumn> columns = List.of();

  SetLowering(Surroundings surroundings) {
    this.surroundings = surroundings;
    this.work = surroundings.work();
  }

  Lowered lower(SetOperation operation) {
    collect(operation, operation.kind());
    List<Scalar> readers = new Lowered(columns, List::of).readers();
    return new Lowered(columns, steps(operation, operands.iterator(), readers));
  }

  static void requireSameWidth(int left, int right, SetOperation.Kind kind, Span span) {
    if (left != right) {
      throw MySqlError.invalid(
              1222,
              "Both sides of "
                  + kind
                  + " need the same number of columns, but they have "
                  + left
                  + " and "
                  + right
                  + ".")
          .at(span);
    }
  }

  private void collect(QueryBody body, SetOperation.Kind kind) {
    if (body instanceof SetOperation operation) {
      collect(operation.left(), kind);
      collect(operation.right(), operation.kind());
      return;
    }
    Lowered operand =
        QueryLowering.operand(
            body, operands.isEmpty() ? surroundings : surroundings.as(kind.name()));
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

  private Rows steps(QueryBody body, Iterator<Lowered> next, List<Scalar> readers) {
    if (!(body instanceof SetOperation operation)) {
      return converted(next.next());
    }
    Rows left = steps(operation.left(), next, readers);
    return new SetStep(
        operation.kind(),
        operation.all(),
        left,
        steps(operation.right(), next, readers),
        readers,
        work);
  }

  private Rows converted(Lowered operand) {
    List<Scalar> converted = new ArrayList<>();
    boolean changes = false;
    for (Scalar reader : operand.readers()) {
      Type type = columns.get(converted.size()).type();

      changes |= type.family() != reader.type().family() || type.family() == Family.DECIMAL;
      converted.add(Lowered.settled(reader.as(type)));
    }
    return changes ? operand.rows().map(converted, work) : operand.rows();
  }
}
