package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.function.Aggregates;
import org.lectern.grader.runtime.database.mysql.function.Aggregation;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.GroupStep;
import org.lectern.grader.runtime.database.mysql.plan.MatchKeys;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.plan.RowLimit;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Aggregate;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.value.Type;

/** Collects the aggregates of one SELECT, and gives each a slot in its rows. */
final class AggregateLowering {
  private final Compilation compilation;
  private final SlotLayout layout;
  private final boolean roundsEachValue;
  private final boolean sortsGroups;
  private final boolean sortsRows;
  private boolean keepsOrder;
  private final List<GroupStep.Slot> slots = new ArrayList<>();

  AggregateLowering(Select select, FromScope scope, Compilation compilation, SlotLayout layout) {
    this.roundsEachValue = usesTemporaryTable(select, scope);
    this.sortsGroups =
        !compilation.environment.has(ServerDifference.GROUPS_NOT_SORTED)
            || !roundsEachValue
            || followsIndex(select, scope);
    this.sortsRows = !roundsEachValue && !followsIndex(select, scope);
    this.compilation = compilation;
    this.layout = layout;
  }

  List<GroupStep.Slot> slots() {
    return slots;
  }

  /** Whether the groups come in the order of their keys, and not of their first rows. */
  boolean sortsGroups() {
    return sortsGroups;
  }

  /** Whether an aggregate lists its values, so that the order of the rows can show. */
  boolean keepsOrder() {
    return keepsOrder;
  }

  /** Whether the server finds the groups by sorting the rows. */
  boolean sortsRows() {
    return sortsRows;
  }

  /** Whether an index of the first table has the keys of GROUP BY in their order. */
  private static boolean followsIndex(Select select, FromScope scope) {
    List<String> names = new ArrayList<>();
    for (OrderKey key : select.groupBy()) {
      if (!(key.expression() instanceof Expression.ColumnName name)
          || scope.matches(name).stream().noneMatch(field -> field.source().from() == 0)) {
        return false;
      }
      names.add(name.name());
    }
    TableDefinition table =
        scope.all().stream()
            .filter(field -> field.slot() == 0)
            .findFirst()
            .map(field -> field.source().table())
            .orElse(null);
    return table != null && table.indexes().stream().anyMatch(index -> index.startsWith(names));
  }

  Scalar lower(Aggregate call, ExpressionLowering inside) {
    List<Scalar> arguments = inside.lowerAll(call.arguments());
    if (roundsEachValue) {
      arguments.replaceAll(LoweredQuery::rounded);
    }
    if (call.name().startsWith("JSON_")) {
      int last = arguments.size() - 1;
      arguments.set(
          last,
          new Aggregates(compilation.environment)
              .jsonCell(call.arguments().get(last), arguments.get(last)));
    }
    Aggregation aggregation =
        call.name().equals("GROUP_CONCAT")
            ? concatenation(call, arguments, inside)
            : call.name().equals("JSON_ARRAYAGG")
                    && !compilation.environment.has(ServerDifference.JSON_TYPE)
                ? bracketed(concatenation(call, arguments, inside))
                : new Aggregates(compilation.environment)
                    .compile(call.name(), call.distinct(), arguments);
    keepsOrder |= call.name().equals("GROUP_CONCAT") || call.name().equals("JSON_ARRAYAGG");
    int slot = layout.take(1);
    slots.add(new GroupStep.Slot(slot, aggregation));
    return Scalar.column(slot, aggregation.type());
  }

  /**
   * Unless it can read the groups in order, MariaDB keeps their totals in a temporary table, and so
   * rounds each quotient that it adds.
   */
  private static boolean usesTemporaryTable(Select select, FromScope scope) {
    if (select.groupBy().isEmpty() || select.rollup()) {
      return false;
    }
    List<FromColumn> first =
        select.groupBy().get(0).expression() instanceof Expression.ColumnName name
            ? scope.matches(name)
            : List.of();
    TableDefinition table = first.isEmpty() ? null : first.get(0).source().table();
    boolean inOrder =
        table != null
            && select.groupBy().size() == 1
            && table
                .clusteredKey()
                .filter(key -> key.startsWith(List.of(first.get(0).name())))
                .isPresent();
    return !inOrder
        && select.items().stream()
            .flatMap(item -> item.find(Aggregate.class).stream())
            .noneMatch(call -> call.distinct() || call.name().equals("GROUP_CONCAT"));
  }

  /** MariaDB's JSON_ARRAYAGG is a GROUP_CONCAT in brackets. */
  private static Aggregation bracketed(Aggregation cells) {
    return new Aggregation(
        Type.JSON_TEXT,
        () ->
            new Aggregation.Accumulator() {
              private final Aggregation.Accumulator inner = cells.start().get();

              @Override
              public void add(@Nullable Object[] row) {
                inner.add(row);
              }

              @Override
              public @Nullable Object result() {
                return inner.result() instanceof String text ? "[" + text + "]" : null;
              }
            });
  }

  private Aggregation concatenation(
      Aggregate call, List<Scalar> arguments, ExpressionLowering inside) {
    List<Scalar> keys = new ArrayList<>();
    for (OrderKey key : call.orderBy()) {
      int position = SelectList.position(key.expression(), arguments.size(), Clause.ORDER_BY);
      keys.add(position < 0 ? inside.lower(key.expression()) : arguments.get(position));
    }
    // With DISTINCT and no order, MySQL sorts the values.
    List<Scalar> order = call.distinct() && keys.isEmpty() ? arguments : keys;
    List<Boolean> descending =
        keys.isEmpty()
            ? Collections.nCopies(order.size(), false)
            : SelectList.directions(call.orderBy());
    RowLimit rowLimit = compilation.rowLimit(call.limit());
    Aggregation plain =
        new Aggregates(compilation.environment)
            .groupConcat(
                call.distinct(),
                arguments,
                order,
                descending,
                call.separator(),
                rowLimit.offset(),
                rowLimit.count());
    return new Aggregation(plain.type(), () -> watchingTies(plain.start().get(), arguments, order));
  }

  private Aggregation.Accumulator watchingTies(
      Aggregation.Accumulator inner, List<Scalar> arguments, List<Scalar> keys) {
    Map<Object, @Nullable Object[]> seen = new HashMap<>();
    return new Aggregation.Accumulator() {
      @Override
      public void add(@Nullable Object[] row) {
        inner.add(row);
        if (compilation.volatiles == 0 && !compilation.work.isTied()) {
          @Nullable Object[] values = PlanStep.evaluate(arguments, row, compilation.work);
          @Nullable Object[] peer =
              Arrays.asList(values).contains(null)
                  ? null
                  : seen.put(MatchKeys.of(keys, row, compilation.work), values);
          if (peer != null && !Arrays.deepEquals(peer, values)) {
            compilation.work.markTied();
          }
        }
      }

      @Override
      public @Nullable Object result() {
        return inner.result();
      }
    };
  }
}
