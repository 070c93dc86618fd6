package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.plan.RowLimit;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Binary;
import org.lectern.grader.runtime.database.syntax.Expression.Exists;
import org.lectern.grader.runtime.database.syntax.Expression.InQuery;
import org.lectern.grader.runtime.database.syntax.Expression.Quantified;
import org.lectern.grader.runtime.database.syntax.Expression.Row;
import org.lectern.grader.runtime.database.syntax.Expression.Star;
import org.lectern.grader.runtime.database.syntax.Expression.Subquery;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.ValueComparison;
import org.lectern.grader.runtime.database.value.Values;

/** Lowers subqueries: as values, as rows, and after EXISTS, IN, ANY and ALL. */
final class SubqueryLowering {
  /** From this many rows on, IN looks its value up instead of comparing it with each. */
  private static final int WORTH_A_SET = 24;

  private final ExpressionLowering outer;
  private final Compilation compilation;

  SubqueryLowering(ExpressionLowering outer) {
    this.outer = outer;
    this.compilation = outer.outerScope().compilation();
  }

  static boolean lowers(Expression expression) {
    return expression instanceof Subquery
        || expression instanceof Exists
        || expression instanceof InQuery
        || expression instanceof Quantified
        || (expression instanceof Binary binary
            && binary.operator().isComparison()
            && (isWide(binary.left()) || isWide(binary.right())));
  }

  /** Whether it is a subquery that may stand for a row of several values. */
  private static boolean isWide(Expression expression) {
    if (!(expression instanceof Subquery subquery)) {
      return false;
    }
    return !(subquery.query().body() instanceof Select select)
        || select.items().size() > 1
        || select.items().get(0).expression() instanceof Star;
  }

  Scalar lower(Expression expression) {
    if (expression instanceof Exists exists) {
      compilation.needless.dropGroups(exists.query());
      NestedQuery query = new NestedQuery(withoutLimit(exists.query()), outer, false);
      return Scalar.varying(Type.BOOLEAN, row -> Values.of(!query.answer(row).rows.isEmpty()));
    } else if (expression instanceof InQuery in) {
      return quantified(
          in.operand(),
          in.negated() ? Operator.NOT_EQUAL : Operator.EQUAL,
          in.negated(),
          in.query());
    } else if (expression instanceof Quantified each) {
      return quantified(each.operand(), each.operator(), each.all(), each.query());
    } else if (expression instanceof Binary binary) {
      List<Scalar> left = values(binary.left());
      List<Scalar> right = values(binary.right());
      requireWidth(left.size(), right.size(), binary.right().span());
      return compilation.scalars.compare(binary.operator(), left, right);
    }
    List<Scalar> values = values(expression);
    requireWidth(1, values.size(), expression.span());
    return values.get(0);
  }

  /** A LIMIT that keeps a row cannot matter to EXISTS, and so must not count as a tie. */
  private Query withoutLimit(Query query) {
    RowLimit rowLimit = compilation.rowLimit(query.limit());
    return rowLimit.offset() > 0 || rowLimit.count() == 0
        ? query
        : new Query(
            query.span(),
            query.with(),
            query.recursive(),
            query.body(),
            query.orderBy(),
            null,
            query.into());
  }

  private List<Scalar> values(Expression expression) {
    if (expression instanceof Row row) {
      return outer.lowerAll(row.values());
    } else if (!(expression instanceof Subquery)) {
      return List.of(outer.lower(expression));
    }
    NestedQuery query = new NestedQuery(((Subquery) expression).query(), outer, true);
    List<Scalar> values = new ArrayList<>();
    for (ResultColumn column : query.columns()) {
      int slot = values.size();
      values.add(
          Scalar.varying(
              column.type().withoutZerofill(),
              row -> {
                List<@Nullable Object[]> rows = query.answer(row).rows;
                if (rows.size() > 1) {
                  throw SqlError.invalid(
                          1242,
                          "This subquery returns more than 1 row where one value is needed. Narrow it down, or compare with IN, ANY or ALL.")
                      .at(expression.span());
                }
                return rows.isEmpty() ? null : rows.get(0)[slot];
              }));
    }
    return values;
  }

  private Scalar quantified(Expression operand, Operator operator, boolean all, Query source) {
    if (source.limit() != null) {
      throw SqlError.invalid(
              1235,
              "MySQL does not allow LIMIT in a subquery after IN, ANY or ALL. Wrap it in another: (SELECT * FROM (SELECT ... LIMIT n) AS t).")
          .at(source.limit().span());
    }
    List<Scalar> left = values(operand);
    compilation.needless.dropGroups(source);
    NestedQuery query = new NestedQuery(source, outer, true);
    boolean membership = operator == (all ? Operator.NOT_EQUAL : Operator.EQUAL);
    if (membership && compilation.checksGrouping) {
      checkAfterIn(source);
    }
    requireWidth(membership ? left.size() : 1, query.columns().size(), source.span());
    requireWidth(left.size(), query.columns().size(), source.span());
    int width = left.size();
    List<Scalar> lefts = new ArrayList<>();
    List<Scalar> rights = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      lefts.add(Scalar.column(i, left.get(i).type()));
      rights.add(Scalar.column(width + i, query.columns().get(i).type()));
    }
    Scalar test = compilation.scalars.compare(operator, lefts, rights);
    List<ValueComparison> comparisons =
        IntStream.range(0, width)
            .mapToObj(i -> ValueComparison.of(lefts.get(i).type(), rights.get(i).type()))
            .toList();
    ValueComparison first = comparisons.get(0);
    boolean hasKeys = membership && comparisons.stream().allMatch(Conjunct::hasKeys);
    Type right = rights.get(0).type();
    boolean hasOrder =
        !membership
            && !right.isString()
            && (first.family() == right.family()
                || (right.isExact() && first.family() == TypeFamily.DECIMAL));
    Scalar.Code code =
        row -> {
          @Nullable Object[] pair =
              Arrays.copyOf(PlanStep.evaluate(left, row, compilation.work), 2 * width);
          NestedQuery.Answer answer = query.answer(row);
          boolean many = answer.rows.size() >= WORTH_A_SET;
          if (many && hasKeys) {
            return lookUp(test, pair, comparisons, answer, all);
          }
          return compareEach(
              test, pair, many && hasOrder ? answer.extremes(right) : answer.rows, all);
        };
    IndexRange search =
        membership
                && !all
                && operand instanceof Expression.ColumnName name
                && !query.readsOuterRow()
                && (outer.clause() == Clause.WHERE || outer.clause() == Clause.ON)
            ? IndexRange.of(outer.scope().find(name), IndexRange.Shape.EQUAL, rights, "func")
            : null;
    return Scalar.varying(
        Type.BOOLEAN, search == null ? code : new InSubquery(code, search, query));
  }

  /** IN, or with {@code all} NOT IN. It compares only the rows that may be equal. */
  private @Nullable Object lookUp(
      Scalar test,
      @Nullable Object[] pair,
      List<ValueComparison> comparisons,
      NestedQuery.Answer answer,
      boolean all) {
    Object key = NestedQuery.Answer.key(pair, comparisons, ValueComparison::leftKey);
    boolean single = pair.length == 2;
    if (key == null) {
      return single ? null : compareEach(test, pair, answer.rows, all);
    }
    Map<@Nullable Object, List<@Nullable Object[]>> byKey = answer.byKey(comparisons);
    List<@Nullable Object[]> equal = byKey.getOrDefault(key, List.of());
    List<@Nullable Object[]> unknown = byKey.getOrDefault(null, List.of());
    if (!equal.isEmpty()) {
      return Values.of(!all);
    }
    return single && !unknown.isEmpty() ? null : compareEach(test, pair, unknown, all);
  }

  /** One false comparison decides ALL, and one true comparison decides ANY. */
  private @Nullable Object compareEach(
      Scalar test, @Nullable Object[] pair, List<@Nullable Object[]> rows, boolean all) {
    Object result = Values.of(all);
    for (@Nullable Object[] row : rows) {
      compilation.work.spend(1);
      System.arraycopy(row, 0, pair, row.length, row.length);
      Object truth = test.evaluate(pair);
      if (truth == null) {
        result = null;
      } else if (Values.isTrue(truth, Type.BOOLEAN) != all) {
        return Values.of(!all);
      }
    }
    return result;
  }

  private void checkAfterIn(QueryBody body) {
    if (body instanceof Query query) {
      checkAfterIn(query.body());
    } else if (body instanceof SetOperation operation) {
      checkAfterIn(operation.left());
      checkAfterIn(operation.right());
    } else if (compilation.selects.containsKey(body)) {
      Objects.requireNonNull(compilation.selects.get(body)).checkAfterIn();
    }
  }

  private static void requireWidth(int wanted, int found, Span span) {
    if (wanted != found) {
      throw SqlError.invalid(
              1241,
              "This should have "
                  + wanted
                  + (wanted == 1 ? " column" : " columns")
                  + ", but it has "
                  + found
                  + ".")
          .at(span);
    }
  }
}
