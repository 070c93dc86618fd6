package org.lectern.grader.runtime.database.mysql.query;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.mysql.function.JsonTableRows;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableSource;

/** A LATERAL query or a JSON_TABLE. Its rows depend on one row of the tables before it. */
record LateralTable(
    String label,
    List<ResultColumn> columns,
    Function<@Nullable Object[], List<@Nullable Object[]>> rows) {
  static boolean is(TableSource source) {
    return source instanceof TableSource.Lateral || source instanceof TableSource.JsonTable;
  }

  /** {@code before} has the columns that it may use. */
  static LateralTable of(TableSource source, OuterScope outerScope, FromScope before) {
    ExpressionLowering lowering = new ExpressionLowering(outerScope, before, Clause.OTHER);
    if (source instanceof TableSource.JsonTable table) {
      WorkBudget work = outerScope.work();
      JsonTableRows json =
          new JsonTableRows(
              lowering.lower(table.document()), table.rows(), outerScope.compilation().environment);
      return named(
          table.alias(), json.columns(), List.of(), table.span(), row -> json.of(row, work::spend));
    }
    TableSource.Derived derived = ((TableSource.Lateral) source).table();
    NestedQuery query = new NestedQuery(derived.query(), lowering, true);
    return named(
        derived.alias(),
        query.columns(),
        derived.columns(),
        derived.span(),
        row -> query.answer(row).rows);
  }

  private static LateralTable named(
      String label,
      List<ResultColumn> columns,
      List<String> names,
      Span span,
      Function<@Nullable Object[], List<@Nullable Object[]>> rows) {
    return new LateralTable(
        label, new LoweredQuery(columns, List::of).asTable(label, names, span).columns(), rows);
  }

  /**
   * In {@code a, b JOIN LATERAL (...)} the query may use {@code a} too, so {@code a, b} is joined
   * first.
   */
  static TableSource.Join regrouped(TableSource.Join join) {
    if (join.kind() != TableSource.JoinKind.COMMA
        || !(join.right() instanceof TableSource.Join inner)
        || inner.kind() == TableSource.JoinKind.RIGHT
        || !hasLateral(inner)) {
      return join;
    }
    TableSource left =
        new TableSource.Join(
            join.span(), join.kind(), false, join.left(), inner.left(), null, List.of());
    return new TableSource.Join(
        join.span(), inner.kind(), inner.natural(), left, inner.right(), inner.on(), inner.using());
  }

  private static boolean hasLateral(TableSource source) {
    return source instanceof TableSource.Join join
        ? hasLateral(join.left()) || hasLateral(join.right())
        : is(source);
  }
}
