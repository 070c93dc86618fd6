package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.RecursionStep;
import org.lectern.grader.runtime.database.mysql.plan.RowLimit;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** Lowers a table of {@code WITH RECURSIVE} that refers to itself. */
final class RecursionLowering {
  private final Query.CommonTable table;
  private final OuterScope outerScope;
  private final WorkBudget work;
  private final List<QueryBody> anchors = new ArrayList<>();
  private final List<QueryBody> recursiveParts = new ArrayList<>();

  RecursionLowering(Query.CommonTable table, OuterScope outerScope) {
    this.table = table;
    this.outerScope = outerScope;
    this.work = outerScope.work();
  }

  static boolean mentions(Node node, String name) {
    return node.find(TableName.class).stream()
        .anyMatch(each -> each.database() == null && each.name().equalsIgnoreCase(name));
  }

  LoweredQuery lower() {
    split(table.query().body());
    if (anchors.isEmpty() || !(table.query().body() instanceof SetOperation union)) {
      throw SqlError.invalid(
              4005,
              table.name() + " needs a first SELECT that does not use it, and then UNION ALL.")
          .at(table.span());
    }
    QueryBody first =
        anchors.stream()
            .reduce((a, b) -> new SetOperation(b.span(), union.kind(), union.all(), a, b))
            .orElseThrow();
    LoweredQuery anchor =
        QueryLowering.operand(first, outerScope)
            .rounded(work)
            .asTable(table.name(), table.columns(), table.span());
    List<ResultColumn> columns = new ArrayList<>();
    for (ResultColumn column : anchor.columns()) {
      Type type = column.type().family() == TypeFamily.NULL ? Type.varchar(0) : column.type();
      columns.add(new ResultColumn(column.name(), type, true, null));
    }
    RowLimit enough =
        table.query().orderBy().isEmpty()
            ? outerScope.compilation().rowLimit(table.query().limit())
            : RowLimit.ALL;
    RecursionStep step =
        new RecursionStep(
            anchor.rows(),
            union.all() ? List.of() : anchor.readers(),
            enough,
            () ->
                (Long) outerScope.compilation().environment.system().get("cte_max_recursion_depth"),
            work);
    OuterScope inside =
        outerScope
            .as("RECURSIVE UNION")
            .with(
                table.name(),
                new OuterScope.CommonTable(() -> new LoweredQuery(columns, step.latest()), true));
    for (QueryBody part : recursiveParts) {
      refuseAggregates(part);
      LoweredQuery lowered = QueryLowering.operand(part, inside);
      SetLowering.requireSameWidth(
          columns.size(), lowered.columns().size(), union.kind(), part.span());
      step.add(lowered.rows().map(fitted(lowered, columns), work));
      // Seen from outside, reading itself does not make the table vary.
      outerScope.compilation().volatiles--;
    }
    return QueryLowering.finish(new LoweredQuery(columns, step), table.query(), outerScope);
  }

  private void split(QueryBody body) {
    if (body instanceof SetOperation union && union.kind() == SetOperation.Kind.UNION) {
      split(union.left());
      split(union.right());
    } else {
      (mentions(body, table.name()) ? recursiveParts : anchors).add(body);
    }
  }

  private void refuseAggregates(QueryBody part) {
    if (!(part instanceof Select select)) {
      return;
    }
    for (Select.Item item : select.items()) {
      if (item.find(Query.class).isEmpty()
          && !(item.find(Expression.Aggregate.class).isEmpty()
              && item.find(Expression.WindowCall.class).isEmpty())) {
        throw SqlError.invalid(
                4008,
                "The recursive part of "
                    + table.name()
                    + " cannot use an aggregate or a window function.")
            .at(item.span());
      }
    }
  }

  /** The first SELECT alone decides the types, and later values must fit them. */
  private static List<Scalar> fitted(LoweredQuery part, List<ResultColumn> columns) {
    List<Scalar> fitted = new ArrayList<>();
    for (Scalar reader : part.readers()) {
      ResultColumn column = columns.get(fitted.size());
      ColumnCoercion coercion =
          new ColumnCoercion(column.type(), column.name(), WarningListener.STRICT);
      fitted.add(
          Scalar.varying(
              column.type(),
              row -> {
                Object value = reader.evaluate(row);
                return value == null ? null : coercion.fit(value, reader.type());
              }));
    }
    return fitted;
  }
}
