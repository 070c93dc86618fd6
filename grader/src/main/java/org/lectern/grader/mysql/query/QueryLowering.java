package org.lectern.grader.mysql.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.plan.Ordering;
import org.lectern.grader.mysql.plan.OutputStep;
import org.lectern.grader.mysql.plan.Rows;
import org.lectern.grader.mysql.plan.SetStep;
import org.lectern.grader.mysql.plan.Slice;
import org.lectern.grader.mysql.plan.Work;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.OrderKey;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.QueryBody;
import org.lectern.grader.mysql.syntax.Select;
import org.lectern.grader.mysql.syntax.SetOperation;
import org.lectern.grader.mysql.value.CommonType;
import org.lectern.grader.mysql.value.Family;
import org.lectern.grader.mysql.value.Type;
import org.lectern.grader.mysql.value.Values;

/** Lowers what lies around a SELECT: WITH, set operations, and their ORDER BY and LIMIT. */
final class QueryLowering {
  private final Surroundings surroundings;
  private final boolean asTable;
  private boolean mergeable;

  private QueryLowering(Surroundings surroundings, boolean asTable) {
    this.surroundings = surroundings;
    this.asTable = asTable;
  }

  static Lowered lower(Query query, Surroundings surroundings) {
    return new QueryLowering(withTables(query, surroundings), false).query(query);
  }

  /** A query that is used as a table. If nothing can change its rows, they are computed once. */
  static Lowered table(Query query, Surroundings surroundings, boolean keepsOrder) {
    int variations = surroundings.variations();
    QueryLowering lowering =
        new QueryLowering(withTables(query, surroundings.as("DERIVED")), !keepsOrder);
    Lowered lowered = lowering.query(query);
    return once(
        lowering.mergeable ? lowered : lowered.settled(surroundings.work()),
        variations,
        surroundings);
  }

  static Lowered body(QueryBody body, Surroundings surroundings) {
    return new QueryLowering(surroundings, false).body(body);
  }

  /** The rows of both, in the types that hold either's values. */
  static Lowered combine(SetOperation operation, Lowered left, Lowered right, Work work) {
    requireSameWidth(left, right, operation);
    List<ResultColumn> columns = new ArrayList<>();
    for (ResultColumn first : left.columns()) {
      ResultColumn second = right.columns().get(columns.size());
      columns.add(
          new ResultColumn(
              first.name(),
              CommonType.of(first.type(), second.type()),
              first.nullable() || second.nullable(),
              null));
    }
    List<Scalar> readers = new Lowered(columns, List::of).readers();
    return new Lowered(
        columns,
        new SetStep(
            operation.kind(),
            operation.all(),
            converted(left, columns, work),
            converted(right, columns, work),
            readers,
            work));
  }

  static void requireSameWidth(Lowered left, Lowered right, SetOperation operation) {
    if (left.columns().size() != right.columns().size()) {
      throw MySqlError.invalid(
              1222,
              "Both sides of "
                  + operation.kind()
                  + " need the same number of columns, but they have "
                  + left.columns().size()
                  + " and "
                  + right.columns().size()
                  + ".")
          .at(operation.right().span());
    }
  }

  /** Sorts and cuts rows that are already a result, so that keys can only name its columns. */
  static Lowered finish(Lowered lowered, Query query, Surroundings surroundings) {
    if (query.orderBy().isEmpty() && query.limit() == null) {
      return lowered;
    }
    List<Scalar> readers = lowered.readers();
    Scope scope =
        Scope.of(new Source("", "", 1, 0, readers.size(), lowered.rows()), lowered.columns());
    List<Scalar> keys = new ArrayList<>();
    for (OrderKey key : query.orderBy()) {
      int position = SelectList.position(key.expression(), readers.size(), Clause.ORDER_BY);
      keys.add(
          position >= 0
              ? readers.get(position)
              : new ExpressionLowering(surroundings, scope, Clause.ORDER_BY)
                  .asking(QueryLowering::refuseAfterUnion)
                  .lower(key.expression()));
    }
    Ordering ordering = new Ordering(keys, SelectList.directions(query.orderBy()));
    Slice slice = surroundings.compilation().slice(query.limit());
    return new Lowered(
        lowered.columns(),
        new OutputStep(
            lowered.rows(),
            readers,
            OutputStep.Mode.AFTER_SORTING,
            ordering,
            slice,
            surroundings.work()));
  }

  private static @Nullable Scalar refuseAfterUnion(Expression key) {
    if (key instanceof Expression.ColumnName name && name.table() != null) {
      throw MySqlError.invalid(
          1250,
          "This ORDER BY sorts the combined rows, which belong to no table. Use the column's heading alone.");
    } else if (key instanceof Expression.Aggregate) {
      throw MySqlError.invalid(
          3028,
          "This ORDER BY sorts the combined rows. Give the aggregate a name in the first SELECT, and sort by that.");
    }
    return null;
  }

  private Lowered query(Query query) {
    QueryBody body = query.body();
    while (body instanceof Query inner
        && inner.with().isEmpty()
        && inner.limit() == null
        && inner.orderBy().isEmpty()) {
      body = inner.body();
    }
    if (query.limit() != null && query.limit().withTies() && query.orderBy().isEmpty()) {
      throw MySqlError.invalid(4180, "WITH TIES needs an ORDER BY.").at(query.limit().span());
    } else if (body instanceof Select select) {
      SelectLowering lowering = new SelectLowering(select, surroundings);
      Lowered lowered =
          lowering.lower(query.orderBy(), surroundings.compilation().slice(query.limit()), asTable);
      mergeable = lowering.isMergeable() && query.limit() == null;
      return lowered;
    }
    return finish(body(body), query, surroundings);
  }

  private Lowered body(QueryBody body) {
    if (body instanceof SetOperation operation) {
      return combine(
          operation,
          operand(operation.left(), surroundings),
          operand(operation.right(), surroundings.as("UNION")),
          surroundings.work());
    } else if (body instanceof Select select) {
      return new SelectLowering(select, surroundings).lower(List.of(), Slice.ALL, false);
    }
    return lower((Query) body, surroundings);
  }

  /** An operand's own ORDER BY counts only together with a LIMIT. */
  private static Lowered operand(QueryBody body, Surroundings surroundings) {
    if (body instanceof Query query && query.limit() == null && !query.orderBy().isEmpty()) {
      lower(query, surroundings);
      return lower(
          new Query(
              query.span(),
              query.with(),
              query.recursive(),
              query.body(),
              List.of(),
              null,
              query.into()),
          surroundings);
    }
    return body(body, surroundings);
  }

  private static Rows converted(Lowered lowered, List<ResultColumn> columns, Work work) {
    List<Scalar> converted = new ArrayList<>();
    boolean changes = false;
    for (Scalar reader : lowered.readers()) {
      Type type = columns.get(converted.size()).type();
      Scalar value = reader.as(type);
      changes |= type.family() != reader.type().family() || type.family() == Family.DECIMAL;
      converted.add(Scalar.varying(type, row -> Values.settle(value.evaluate(row), type)));
    }
    return changes ? lowered.rows().map(converted, work) : lowered.rows();
  }

  private static Surroundings withTables(Query query, Surroundings outer) {
    Surroundings surroundings = outer;
    Set<String> names = new HashSet<>();
    for (Query.CommonTable table : query.with()) {
      if (!names.add(table.name().toLowerCase(Locale.ROOT))) {
        throw MySqlError.invalid(4004, "WITH defines " + table.name() + " twice.").at(table.span());
      }
      int variations = surroundings.variations();
      Lowered lowered;
      if (query.recursive() && RecursionLowering.mentions(table.query(), table.name())) {
        lowered =
            once(
                new RecursionLowering(table, withTables(table.query(), surroundings.as("DERIVED")))
                    .lower(),
                variations,
                surroundings);
      } else {
        lowered =
            table(table.query(), surroundings, false)
                .asTable(table.name(), table.columns(), table.span());
      }
      surroundings =
          surroundings.with(
              table.name(),
              new Surroundings.CommonTable(lowered, surroundings.variations() != variations));
    }
    return surroundings;
  }

  private static Lowered once(Lowered lowered, int variationsBefore, Surroundings surroundings) {
    return surroundings.variations() == variationsBefore
        ? new Lowered(lowered.columns(), lowered.rows().kept(surroundings.work()))
        : lowered;
  }
}
