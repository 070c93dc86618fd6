package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.GroupStep;
import org.lectern.grader.runtime.database.mysql.plan.OutputStep;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.plan.RowLimit;
import org.lectern.grader.runtime.database.mysql.plan.RowSorter;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Aggregate;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Expression.Star;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.value.Values;

/**
 * Lowers one SELECT. All its steps pass along rows of one layout, with a slot for each column in
 * FROM and for each aggregate and window function, so an expression reads the same slots whether it
 * is computed before or after grouping.
 */
final class SelectLowering {
  private final Select select;
  private final OuterScope outerScope;
  private final Compilation compilation;
  private final SlotLayout layout = new SlotLayout();
  private final FromLowering.From from;
  private final SelectList items;
  private final AggregateLowering aggregates;
  private final WindowLowering windows;
  private final Rollup rollup;
  private final GroupingCheck grouping;
  private boolean varies;
  private final boolean fromVaries;
  private boolean sortsOnVaryingItem;

  SelectLowering(Select select, OuterScope outerScope) {
    this.select = select;
    this.outerScope = outerScope;
    this.compilation = outerScope.compilation();
    int volatiles = compilation.volatiles;
    this.from = new FromLowering(outerScope, layout, false).lower(select.from());
    this.fromVaries = compilation.volatiles > volatiles;
    this.items = new SelectList(select, from.scope(), compilation.environment.variant());
    this.grouping = new GroupingCheck(select, from.scope(), items, outerScope.correlation());
    this.aggregates = new AggregateLowering(select, from.scope(), compilation, layout);
    this.windows = new WindowLowering(select, compilation, layout);
    this.rollup = new Rollup(select, from.scope(), layout);
  }

  SelectList items() {
    return items;
  }

  AggregateLowering aggregates() {
    return aggregates;
  }

  WindowLowering windows() {
    return windows;
  }

  GroupingCheck grouping() {
    return grouping;
  }

  Rollup rollup() {
    return rollup;
  }

  /** Whether MySQL would merge it into a query that uses it as a table. Ask after lowering. */
  boolean isMergeable() {
    return select.from() != null
        && !isGrouped()
        && !select.distinct()
        && select.having() == null
        && windows.count() == 0
        && !varies;
  }

  /** With {@code asTable}, an order that MySQL would lose in merging is checked but not applied. */
  LoweredQuery lower(List<OrderKey> orderBy, RowLimit rowLimit, boolean asTable) {
    select.items().forEach(this::lowerItem);
    int volatiles = compilation.volatiles;
    List<Conjunct> where = Conjunct.of(select.where(), in(Clause.WHERE, false));
    boolean rowsVary = fromVaries || compilation.volatiles > volatiles;
    RowSorter groupBy = keys(select.groupBy(), Clause.GROUP_BY);
    Expression condition = select.having();
    List<Scalar> having =
        condition == null ? List.of() : List.of(in(Clause.HAVING, true).lower(condition));
    RowSorter sorter = sorter(orderBy);
    if (asTable && rowLimit == RowLimit.ALL && isMergeable()) {
      sorter = RowSorter.NONE;
    }
    WorkBudget work = compilation.work;
    List<Scalar> values = new ArrayList<>();
    List<ResultColumn> columns = new ArrayList<>();
    Function<PlanStep, PlanStep> windowSteps = windows.steps(in(Clause.WINDOW, true));
    if (compilation.checksGrouping) {
      grouping.check(
          new FunctionalDependence(compilation, from, where),
          isGrouped(),
          compilation.needless.kept(orderBy),
          windows.keys());
      compilation.selects.put(select, grouping);
      if (isMergeable() && rowLimit == RowLimit.ALL) {
        grouping.merge();
      }
    }
    for (SelectList.Item item : items.all()) {
      values.add(item.value());
      ResultColumn column = item.column();
      boolean mayBeEmpty =
          select.rollup() || (isGrouped() && groupBy.isEmpty() && item.field() != null);
      columns.add(
          mayBeEmpty
              ? new ResultColumn(
                  column.name(), column.type(), true, column.origin(), column.source())
              : column);
    }
    PlanStep rows =
        byRelevance(
            new JoinPlanner(compilation, layout)
                .whoseOrderShows(
                    rowLimit != RowLimit.ALL || windows.count() > 0 || aggregates.keepsOrder())
                .plan(from.tree(), where, rowsVary),
            where,
            orderBy);
    if (aggregates.sortsRows()
        && !groupBy.isEmpty()
        && compilation.environment.has(ServerDifference.UNSTABLE_SORT)) {
      rows = groupBy.withMySqlTies(false).shuffling(rows, work);
    }
    if (isGrouped()) {
      rows =
          new GroupStep(
              rows,
              aggregates.sortsGroups() ? groupBy : groupBy.inArrivalOrder(),
              aggregates.slots(),
              rollup.slot(),
              layout.width(),
              work);
    }
    if (varies && (sortsOnVaryingItem || !having.isEmpty()) && windows.count() == 0) {
      rows = computingEach(rows, values);
    }
    rows = windowSteps.apply(rows.where(having, work));
    if (compilation.environment.has(ServerDifference.UNSTABLE_SORT)) {
      sorter = sorter.withMySqlTies(isGrouped() || select.distinct() || windows.count() > 0);
    }
    OutputStep.Mode mode =
        select.distinct()
            ? OutputStep.Mode.DISTINCT
            : varies ? OutputStep.Mode.ONLY_IF_KEPT : OutputStep.Mode.AFTER_SORTING;
    return new LoweredQuery(columns, new OutputStep(rows, values, mode, sorter, rowLimit, work));
  }

  private boolean isGrouped() {
    return !compilation.needless.kept(select.groupBy()).isEmpty() || !aggregates.slots().isEmpty();
  }

  private ExpressionLowering in(Clause clause, boolean seesAliases) {
    return new ExpressionLowering(outerScope, from.scope(), clause, this, seesAliases);
  }

  private void lowerItem(Select.Item item) {
    Expression expression = item.expression();
    if (expression instanceof Star star) {
      for (FromColumn field : from.scope().expand(star)) {
        ColumnName name = SelectList.nameOf(field, star);
        grouping.note(name, field);
        Scalar value = rollup.nullIfRolledUp(name, field.reader());
        items.add(new SelectList.Item(name, field.selected(), value, field, false, false, false));
      }
      return;
    }
    int aggregatesBefore = aggregates.slots().size();
    int windowsBefore = windows.count();
    int volatilesBefore = compilation.volatiles;
    Scalar value = in(Clause.SELECT, false).lower(expression);
    boolean itemVaries = compilation.volatiles > volatilesBefore;
    varies |= itemVaries;
    FromColumn field = expression instanceof ColumnName name ? from.scope().find(name) : null;
    boolean capitals =
        field != null
            && item.alias() == null
            && field.source().database().equals(SystemTables.DATABASE)
            && compilation.environment.has(ServerDifference.MYSQL_INFORMATION_SCHEMA);
    String heading = field != null && capitals ? field.name() : items.headingOnServer(item);
    boolean neverNull =
        (expression instanceof Aggregate call && call.name().equals("COUNT"))
            || (expression instanceof Literal literal && literal.kind() != Literal.Kind.NULL);
    ResultColumn column =
        field == null
            ? new ResultColumn(heading, value.type(), !neverNull, null)
            : field.selected().named(heading);
    items.add(
        new SelectList.Item(
            expression,
            column,
            itemVaries ? oncePerRow(value) : value,
            field,
            aggregates.slots().size() > aggregatesBefore,
            windows.count() > windowsBefore,
            itemVaries));
  }

  /** Keeps a value such as {@code @n := @n + 1} in the row, for the clauses that use its alias. */
  private Scalar oncePerRow(Scalar value) {
    int slot = layout.take(2);
    return Scalar.varying(
        value.type(),
        row -> {
          if (row[slot] == null) {
            row[slot + 1] = value.evaluate(row);
            row[slot] = Values.TRUE;
          }
          return row[slot + 1];
        });
  }

  /** Computes the whole select list row by row, so that its variables change in the typed order. */
  private PlanStep computingEach(PlanStep input, List<Scalar> values) {
    return () -> {
      List<@Nullable Object[]> rows = input.get();
      rows.forEach(row -> PlanStep.evaluate(values, row, compilation.work));
      return rows;
    };
  }

  private RowSorter sorter(List<OrderKey> orderBy) {
    boolean wasGrouped = isGrouped();
    RowSorter sorter = keys(orderBy, Clause.ORDER_BY);
    if (select.groupBy().isEmpty()
        && !wasGrouped
        && isGrouped()
        && compilation.environment.has(ServerDifference.CHECKS_DEPENDENCE)) {
      throw SqlError.invalid(
              3029,
              "ORDER BY has an aggregate, but the query has no groups to sort. Add a GROUP BY.")
          .at(orderBy.get(0).span());
    }
    return sorter;
  }

  private RowSorter keys(List<OrderKey> keys, Clause clause) {
    List<Scalar> values = new ArrayList<>();
    for (OrderKey key : keys) {
      SelectList.Item item = items.forKey(key.expression(), clause);
      if (item == null
          && clause == Clause.GROUP_BY
          && compilation.environment.has(ServerDifference.MYSQL_ERROR_NUMBERS)) {
        item =
            items.all().stream()
                .filter(
                    each ->
                        each.hasAggregate()
                            && new SameExpression(from.scope())
                                .test(each.expression(), key.expression()))
                .findFirst()
                .orElse(null);
      }
      values.add(
          item == null
              ? in(clause, true).lower(key.expression())
              : items.use(item, clause, key.span()));
      sortsOnVaryingItem |= item != null && item.varies();
    }
    return new RowSorter(values, SelectList.directions(keys));
  }

  private PlanStep byRelevance(PlanStep rows, List<Conjunct> where, List<OrderKey> orderBy) {
    Scalar relevance = orderBy.isEmpty() ? MatchLowering.relevance(where, from.scope()) : null;
    return relevance == null
        ? rows
        : new RowSorter(List.of(relevance), List.of(true)).applyTo(rows, compilation.work);
  }
}
