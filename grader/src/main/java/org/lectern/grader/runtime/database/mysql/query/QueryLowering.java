package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.OutputStep;
import org.lectern.grader.runtime.database.mysql.plan.RowLimit;
import org.lectern.grader.runtime.database.mysql.plan.RowSorter;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;

/** Lowers what lies around a SELECT: WITH, ORDER BY and LIMIT. */
final class QueryLowering {
  private static final int MOST_COMMON_TABLES = 64;

  private final OuterScope outerScope;
  private final boolean asTable;
  private boolean mergeable;
  private @Nullable GroupingCheck grouping;

  private QueryLowering(OuterScope outerScope, boolean asTable) {
    this.outerScope = outerScope;
    this.asTable = asTable;
  }

  static LoweredQuery lower(Query query, OuterScope outerScope) {
    return new QueryLowering(withTables(query, outerScope), false).query(query);
  }

  /** A query that is used as a table. If nothing can change its rows, they are computed once. */
  static LoweredQuery table(Query query, OuterScope outerScope, boolean keepsOrder) {
    int variations = outerScope.variations();
    QueryLowering lowering =
        new QueryLowering(
            withTables(query, outerScope.as("DERIVED")),
            !keepsOrder
                && !outerScope.compilation().environment.has(ServerDifference.DERIVED_ORDER_KEPT));
    LoweredQuery lowered = lowering.query(query);
    LoweredQuery table =
        once(
            lowering.mergeable ? lowered : lowered.rounded(outerScope.work()),
            variations,
            outerScope);
    if (lowering.grouping != null) {

      outerScope.compilation().derivedTables.put(table.rows(), lowering.grouping);
    }
    return table;
  }

  /** A part of a set operation, whose own ORDER BY counts only together with a LIMIT. */
  static LoweredQuery operand(QueryBody body, OuterScope outerScope) {
    if (body instanceof Query query) {
      outerScope.compilation().needless.dropOrder(query);
      return new QueryLowering(withTables(query, outerScope), true).query(query);
    }
    return body(body, outerScope);
  }

  /** Applies ORDER BY and LIMIT to a finished result, so the keys can name only its columns. */
  static LoweredQuery finish(LoweredQuery lowered, Query query, OuterScope outerScope) {
    if (query.orderBy().isEmpty() && query.limit() == null) {
      return lowered;
    }
    List<Scalar> readers = lowered.readers();
    FromScope scope =
        FromScope.of(
            new FromTable("", "", 1, 0, readers.size(), lowered.rows()), lowered.columns());
    List<Scalar> keys = new ArrayList<>();
    for (OrderKey key : query.orderBy()) {
      int position = SelectList.position(key.expression(), readers.size(), Clause.ORDER_BY);
      keys.add(
          position >= 0
              ? readers.get(position)
              : new ExpressionLowering(outerScope, scope, Clause.ORDER_BY)
                  .overriddenBy(QueryLowering::refuseAfterUnion)
                  .lower(key.expression()));
    }
    RowSorter sorter = new RowSorter(keys, SelectList.directions(query.orderBy()));
    RowLimit rowLimit = outerScope.compilation().rowLimit(query.limit());
    return new LoweredQuery(
        lowered.columns(),
        new OutputStep(
            lowered.rows(),
            readers,
            OutputStep.Mode.AFTER_SORTING,
            sorter,
            rowLimit,
            outerScope.work()));
  }

  private static @Nullable Scalar refuseAfterUnion(Expression key) {
    if (key instanceof Expression.ColumnName name && name.table() != null) {
      throw SqlError.invalid(
          1250,
          "This ORDER BY sorts the combined rows, which belong to no table. Use the column's heading alone.");
    } else if (key instanceof Expression.Aggregate) {
      throw SqlError.invalid(
          3028,
          "This ORDER BY sorts the combined rows. Give the aggregate a name in the first SELECT, and sort by that.");
    }
    return null;
  }

  private LoweredQuery query(Query query) {
    QueryBody body = query.body();
    while (body instanceof Query inner
        && inner.with().isEmpty()
        && inner.limit() == null
        && inner.orderBy().isEmpty()) {
      body = inner.body();
    }
    if (query.limit() != null && query.limit().withTies() && query.orderBy().isEmpty()) {
      throw SqlError.invalid(4180, "WITH TIES needs an ORDER BY.").at(query.limit().span());
    } else if (body instanceof Select select) {
      SelectLowering lowering = new SelectLowering(select, outerScope);
      LoweredQuery lowered =
          lowering.lower(
              query.orderBy(), outerScope.compilation().rowLimit(query.limit()), asTable);
      mergeable = lowering.isMergeable() && query.limit() == null;
      grouping = lowering.grouping();
      return lowered;
    }
    return finish(body(body, outerScope), query, outerScope);
  }

  private static LoweredQuery body(QueryBody body, OuterScope outerScope) {
    if (body instanceof SetOperation operation) {
      return new SetLowering(outerScope).lower(operation);
    } else if (body instanceof Select select) {
      return new SelectLowering(select, outerScope).lower(List.of(), RowLimit.ALL, false);
    }
    return lower((Query) body, outerScope);
  }

  private static OuterScope withTables(Query query, OuterScope outer) {
    return withTables(query.with(), query.recursive(), outer);
  }

  static OuterScope withTables(List<Query.CommonTable> with, boolean recursive, OuterScope outer) {
    OuterScope outerScope = outer;
    Set<String> names = new HashSet<>();
    if (with.size() > MOST_COMMON_TABLES) {
      throw SqlError.invalid(4003, "One WITH may define at most " + MOST_COMMON_TABLES + " tables.")
          .at(with.get(MOST_COMMON_TABLES).span());
    }
    for (Query.CommonTable table : with) {
      if (!names.add(table.name().toLowerCase(Locale.ROOT))) {
        throw SqlError.invalid(4004, "WITH defines " + table.name() + " twice.").at(table.span());
      }
      int variations = outerScope.variations();
      Supplier<LoweredQuery> lowered = commonTable(table, recursive, outerScope);
      outerScope =
          outerScope.with(
              table.name(),
              new OuterScope.CommonTable(lowered, outerScope.variations() != variations));
    }
    return outerScope;
  }

  /** MySQL reports a fault in a table of WITH only where the table is used. */
  private static Supplier<LoweredQuery> commonTable(
      Query.CommonTable table, boolean recursive, OuterScope outerScope) {
    int variations = outerScope.variations();
    try {
      LoweredQuery lowered =
          recursive && RecursionLowering.mentions(table.query(), table.name())
              ? once(
                  new RecursionLowering(table, withTables(table.query(), outerScope.as("DERIVED")))
                      .lower(),
                  variations,
                  outerScope)
              : table(table.query(), outerScope, false)
                  .asTable(table.name(), table.columns(), table.span());
      return () -> lowered;
    } catch (SqlError fault) {
      if (fault.kind() != SqlError.Kind.INVALID
          || !outerScope.compilation().environment.has(ServerDifference.NEEDLESS_CLAUSES_DROPPED)) {
        throw fault;
      }
      return () -> {
        throw fault;
      };
    }
  }

  private static LoweredQuery once(
      LoweredQuery lowered, int variationsBefore, OuterScope outerScope) {
    return outerScope.variations() == variationsBefore
        ? new LoweredQuery(lowered.columns(), lowered.rows().cached(outerScope.work()))
        : lowered;
  }
}
