package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Binary;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.ValueComparison;

/**
 * One of the conditions that AND joins in a WHERE or an ON.
 *
 * @param tables the bits of the tables that it reads
 * @param late whether it has a subquery or a side effect, and so must wait for the joined rows
 * @param operands its direct operands, as they were lowered
 */
record Conjunct(
    Expression expression, Scalar test, long tables, boolean late, List<Operand> operands) {
  /** An operand. {@code field} is set if the operand is just a column. */
  record Operand(Scalar value, long tables, @Nullable FromColumn field) {}

  static List<Conjunct> of(@Nullable Expression expression, ExpressionLowering lowering) {
    List<Conjunct> conditions = new ArrayList<>();
    if (expression instanceof Binary both && both.operator() == Operator.AND) {
      conditions.addAll(of(both.left(), lowering));
      conditions.addAll(of(both.right(), lowering));
    } else if (expression != null) {
      conditions.add(lower(expression, lowering));
    }
    return conditions;
  }

  /** The condition that USING makes of a column on each side. */
  static Conjunct equal(FromColumn left, FromColumn right, Span span, ScalarCompiler scalars) {
    Expression name = new ColumnName(span, null, null, left.name());
    return new Conjunct(
        new Binary(span, Operator.EQUAL, name, name),
        scalars.compare(Operator.EQUAL, List.of(left.reader()), List.of(right.reader())),
        left.source().tables() | right.source().tables(),
        false,
        List.of(
            new Operand(left.reader(), left.source().tables(), left),
            new Operand(right.reader(), right.source().tables(), right)));
  }

  private static Conjunct lower(Expression expression, ExpressionLowering lowering) {
    Map<Expression, Operand> lowered = new IdentityHashMap<>();
    ExpressionLowering.Traced whole =
        lowering.trace(
            expression,
            inner -> {
              ExpressionLowering.Traced part = lowering.trace(inner, lowering::lower);
              FromColumn field =
                  inner instanceof ColumnName name ? lowering.scope().find(name) : null;
              lowered.put(inner, new Operand(part.value(), part.tables(), field));
              return part.value();
            });
    List<Operand> operands = new ArrayList<>();
    for (Node child : expression.children()) {
      Operand operand = lowered.get(child);
      if (operand == null) {
        return new Conjunct(expression, whole.value(), whole.tables(), whole.late(), List.of());
      }
      operands.add(operand);
    }
    return new Conjunct(expression, whole.value(), whole.tables(), whole.late(), operands);
  }

  /** The same condition, free to be tested early. It must have no side effect. */
  Conjunct early() {
    return new Conjunct(expression, test, tables, false, operands);
  }

  static List<Scalar> tests(List<Conjunct> conditions) {
    List<Scalar> tests = new ArrayList<>(conditions.size());
    conditions.forEach(condition -> tests.add(condition.test));
    return tests;
  }

  /** Whether no row can pass in which these tables are all NULL. It may miss some such cases. */
  boolean needsRowOf(long optional) {
    return expression instanceof Binary binary
        && binary.operator() == Operator.EQUAL
        && operands.stream().anyMatch(side -> side.field != null && (side.tables & optional) != 0);
  }

  /** Reals with a fixed scale are equal when they are near, which no key can express. */
  static boolean hasKeys(ValueComparison comparison) {
    return comparison.family() != TypeFamily.DOUBLE
        || Math.max(comparison.left().scale(), comparison.right().scale()) >= Type.FLOATING;
  }

  boolean isWithin(long available) {
    return !late && (tables & ~available) == 0;
  }

  /** Its two sides, left first, if it equates a value of the left tables with one of the right. */
  @Nullable List<Operand> equates(long left, long right) {
    if (late
        || operands.size() != 2
        || !(expression instanceof Binary binary && binary.operator() == Operator.EQUAL)) {
      return null;
    }
    Operand a = operands.get(0);
    Operand b = operands.get(1);
    if (!hasKeys(ValueComparison.of(a.value().type(), b.value().type()))
        || a.tables() == 0
        || b.tables() == 0) {
      return null;
    } else if ((a.tables() & ~left) == 0 && (b.tables() & ~right) == 0) {
      return operands;
    }
    return (b.tables() & ~left) == 0 && (a.tables() & ~right) == 0 ? List.of(b, a) : null;
  }
}
