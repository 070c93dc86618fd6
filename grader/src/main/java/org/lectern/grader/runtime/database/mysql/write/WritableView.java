package org.lectern.grader.runtime.database.mysql.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.query.TargetRows;
import org.lectern.grader.runtime.database.mysql.query.WriteTarget;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/**
 * A view whose rows are rows of tables, or of one other such view, so that a write can go through
 * it.
 */
final class WritableView {
  private final QueryCompiler compiler;
  private final ViewDefinition view;
  private final String label;
  private final AffectedRows base;
  private final List<Expression> items = new ArrayList<>();
  private final List<Scalar> values;
  private final TableDefinition shape;
  private final @Nullable Scalar condition;

  /** {@code number} is the error to report if the view is not writable. */
  WritableView(
      SessionState state, QueryCompiler compiler, ViewDefinition view, String label, int number) {
    this(state, compiler, view, label, number, view.checkOption());
  }

  /** With {@code checked}, new rows must meet its WHERE and that of the view beneath it. */
  private WritableView(
      SessionState state,
      QueryCompiler compiler,
      ViewDefinition view,
      String label,
      int number,
      boolean checked) {
    this.compiler = compiler;
    this.view = view;
    this.label = label;
    if (!(view.query().body() instanceof Select select)
        || select.from() == null
        || !view.isWritable()) {
      throw SqlError.invalid(
          number,
          "The view '"
              + view.name()
              + "' cannot be changed: its rows are not simply rows of a table.");
    }
    SessionEnvironment environment = state.environment();
    String current = environment.database();
    environment.setDatabase(view.home());
    try {
      // This also refuses views that are made from each other.
      TargetRows found =
          compiler.select(select.from(), select.where(), view.query().orderBy(), null);
      this.base =
          view.query().with().isEmpty()
                  && select.from() instanceof TableSource.Named named
                  && state.find(named.table()) instanceof ViewDefinition inner
              ? new WritableView(
                      state, compiler, inner, named.label(), number, checked || inner.checkOption())
                  .affectedRows(select.where(), view.query().orderBy(), null)
              : AffectedRows.of(found);
      if (!view.query().with().isEmpty()
          || base.targets().stream().anyMatch(target -> target.table() == null)) {
        throw SqlError.unsupported("a write through a view that joins other views or queries");
      }
      select.items().forEach(item -> expand(item.expression()));
      this.values = items.stream().limit(view.columns().size()).map(base.compile()).toList();
      this.condition = checked && select.where() != null ? onOneTable(select.where()) : null;
    } finally {
      environment.setDatabase(current);
    }
    this.shape =
        TableDefinition.ofColumns(
            view.database(),
            view.name(),
            IntStream.range(0, values.size())
                .mapToObj(i -> Column.plain(view.columns().get(i), values.get(i).type(), true))
                .toList());
  }

  private void expand(Expression item) {
    if (!(item instanceof Expression.Star star)) {
      items.add(item);
      return;
    }
    for (WriteTarget target : base.targets()) {
      if (star.table() == null || star.table().equalsIgnoreCase(target.label())) {
        AffectedRows.tableOf(target)
            .columnNames()
            .forEach(name -> items.add(new ColumnName(Span.NONE, null, target.label(), name)));
      }
    }
  }

  private Scalar onOneTable(Expression where) {
    if (base.targets().size() > 1) {
      throw SqlError.unsupported("a write with CHECK OPTION through a view of a join");
    }
    return base.compile().apply(where);
  }

  List<String> columnNames() {
    return view.columns();
  }

  /**
   * The table that gets the rows. In a view of a join, the listed columns must all belong to it.
   */
  TableDefinition insertedTable(List<ColumnName> listed) {
    if (base.targets().size() == 1) {
      return AffectedRows.tableOf(base.targets().get(0));
    } else if (view.query().find(TableSource.Join.class).stream()
        .anyMatch(TableSource.Join::isOuter)) {
      throw SqlError.invalid(
          1471, "The view '" + view.name() + "' has an outer join, so it cannot take new rows.");
    }
    List<WriteTarget> owners =
        listed.stream().map(column -> base.targetOf(slotOf(column.name()))).distinct().toList();
    if (owners.size() != 1) {
      throw SqlError.invalid(
          owners.isEmpty() ? 1394 : 1393,
          "The view '"
              + view.name()
              + "' joins tables. List columns of only one of them after its name.");
    }
    return AffectedRows.tableOf(owners.get(0));
  }

  int insertedPosition(String column) {
    if (!items.stream().allMatch(ColumnName.class::isInstance)) {
      throw SqlError.invalid(
          1471,
          "The view '" + view.name() + "' has a computed column, so it cannot take new rows.");
    }
    return slotOf(column) - base.targetOf(slotOf(column)).offset();
  }

  void checkOption(@Nullable Object[] row) {
    base.checkOption().accept(row);
    if (condition != null && !condition.isTrue(row)) {
      throw SqlError.invalid(
          1369,
          "The row would not be in the view '" + view.name() + "', which has WITH CHECK OPTION.");
    }
  }

  AffectedRows affectedRows(
      @Nullable Expression where, List<OrderKey> orderBy, Query.@Nullable Limit limit) {
    Scalar wanted = where == null ? Scalar.of(Values.TRUE, Type.BOOLEAN) : compile(where);
    Comparator<@Nullable Object[]> order =
        orderBy.stream()
            .map(this::order)
            .reduce(Comparator.comparingInt(row -> 0), Comparator::thenComparing);
    long most =
        limit != null
                && compile(limit.count()).as(Type.BIGINT).evaluate(new Object[0])
                    instanceof Long count
            ? count
            : Long.MAX_VALUE;
    return new AffectedRows(
        base.targets(),
        () -> base.rows().get().stream().filter(wanted::isTrue).sorted(order).limit(most).toList(),
        this::compile,
        name -> slotOf(name.name()),
        this::checkOption);
  }

  private Comparator<@Nullable Object[]> order(OrderKey key) {
    Scalar value = compile(key.expression());
    Comparator<@Nullable Object> rising = Values.order(value.type());
    int sign = key.descending() ? -1 : 1;
    return (a, b) -> sign * rising.compare(value.evaluate(a), value.evaluate(b));
  }

  /** Compiles an expression on the view's columns so that it reads the rows of its tables. */
  private Scalar compile(Expression expression) {
    Scalar onView = compiler.expression(expression, label, shape);
    return onView.constant()
        ? onView
        : Scalar.varying(
            onView.type(),
            row -> onView.evaluate(values.stream().map(value -> value.evaluate(row)).toArray()));
  }

  private int slotOf(String column) {
    if (items.get(shape.resolve(column)) instanceof ColumnName name) {
      return base.slotOf().applyAsInt(name);
    }
    throw SqlError.invalid(
        1348, "Column '" + column + "' of the view is computed, so it cannot be set.");
  }
}
