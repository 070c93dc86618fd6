package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Window;

/**
 * Applies ONLY_FULL_GROUP_BY to one SELECT: it may show and sort by only what a group has one value
 * of.
 */
final class GroupingCheck {
  private final Select select;
  private final SelectList items;
  private final SameExpression same;
  private final Correlation correlation;
  private final Map<Expression, FromColumn> columns = new IdentityHashMap<>();
  private final Map<List<Object>, BitSet> answers = new HashMap<>();
  private final List<Expression> keys = new ArrayList<>();
  private @Nullable FunctionalDependence dependence;
  private BitSet fixed = new BitSet();
  private boolean grouped;
  private boolean merged;

  GroupingCheck(Select select, FromScope scope, SelectList items, Correlation correlation) {
    this.correlation = correlation;
    this.select = select;
    this.items = items;
    this.same = new SameExpression(scope);
  }

  /** Notes what a name outside the SELECT's aggregates stands for. */
  void note(Expression name, FromColumn field) {
    columns.put(name, field);
  }

  /** Call it once the whole SELECT is lowered. */
  void check(
      FunctionalDependence found,
      boolean isGrouped,
      List<OrderKey> orderBy,
      List<Expression> windowKeys) {
    dependence = found;
    grouped = isGrouped;
    for (OrderKey key : select.groupBy()) {
      SelectList.Item item = items.forKey(key.expression(), Clause.GROUP_BY);
      keys.add(item == null ? key.expression() : item.expression());
    }
    // An aggregate without GROUP BY gives one row, so its ORDER BY does nothing.
    List<Expression> sortKeys =
        grouped && keys.isEmpty()
            ? List.of()
            : orderBy.stream()
                .map(OrderKey::expression)
                .filter(key -> items.forKey(key, Clause.ORDER_BY) == null && !isSelected(key))
                .toList();
    if (select.distinct() && !(grouped && keys.stream().allMatch(this::isSelected))) {
      sortKeys.forEach(this::checkDistinct);
    }
    if (grouped) {
      fixed = select.rollup() ? slots(keys.stream()) : found.closure(slots(keys.stream()));
      Stream.of(
              selected(),
              sortKeys.stream(),
              Stream.ofNullable(select.having()),
              windowKeys.stream().filter(key -> !isSelected(key)))
          .flatMap(Function.identity())
          .filter(expression -> keys.stream().noneMatch(key -> same.test(key, expression)))
          .flatMap(this::loose)
          .filter(name -> !fixed.get(field(name).slot()))
          .findFirst()
          .ifPresent(
              name -> {
                throw ungrouped(name);
              });
    }
  }

  /**
   * After IN, MySQL tests the selected values in HAVING, where a computed key is not recognised.
   */
  void checkAfterIn() {
    selected()
        .flatMap(this::loose)
        .filter(name -> grouped && !fixed.get(field(name).slot()))
        .findFirst()
        .ifPresent(
            name -> {
              throw SqlError.invalid(
                      1055,
                      "After IN, MySQL cannot tell that a computed key of GROUP BY fixes %s. Group by the plain columns, or wrap the subquery in another: (SELECT * FROM (SELECT ...) AS t)."
                          .formatted(name.span().text()))
                  .at(name.span());
            });
  }

  boolean isMerged() {
    return merged;
  }

  boolean isCorrelated() {
    return correlation.size() > 0;
  }

  /** Whether MySQL knows that a column of the result is never NULL. */
  boolean isNeverNull(int place) {
    SelectList.Item item = items.all().get(place);
    return !item.column().nullable() || (!select.rollup() && isNeverNull(item.expression()));
  }

  private boolean isNeverNull(Node node) {
    if (node instanceof Expression.ColumnName name) {
      return columns.containsKey(name)
          && Objects.requireNonNull(dependence).isNeverNull(field(name));
    } else if (node instanceof Expression.Case choice) {
      return choice.otherwise() != null
          && isNeverNull(choice.otherwise())
          && choice.branches().stream().allMatch(branch -> isNeverNull(branch.result()));
    } else if (node instanceof Expression.Call call) {
      Stream<Expression> arguments = call.arguments().stream();
      return call.name().matches("COALESCE|IFNULL")
          ? arguments.anyMatch(this::isNeverNull)
          : call.name().matches("IF|ROUND|FLOOR|CEIL(ING)?|ABS|LEAST|GREATEST")
              && arguments.skip(call.name().equals("IF") ? 1 : 0).allMatch(this::isNeverNull);
    } else if (node instanceof Expression.Binary binary) {
      return binary.operator().compareTo(Operator.TIMES) <= 0
          && isNeverNull(binary.left())
          && isNeverNull(binary.right());
    }
    return (node instanceof Expression.Literal literal
            && literal.kind() != Expression.Literal.Kind.NULL)
        || (node instanceof Expression.WindowCall call
            && call.name().matches("ROW_NUMBER|(DENSE_)?RANK|COUNT"));
  }

  /** Says that MySQL can merge the SELECT into a query around it. */
  void merge() {
    merged = true;
  }

  /**
   * For a SELECT that is used as a table: the places of the columns that depend on the given ones.
   *
   * @param optional whether an outer join may put a row of NULLs in its place
   */
  BitSet dependentItems(BitSet given, boolean optional) {
    List<SelectList.Item> all = items.all();
    FunctionalDependence found = dependence;
    if (found == null
        || select.rollup()
        || (!merged && given.stream().noneMatch(i -> !optional || isNeverNull(i)))) {
      return given;
    }
    // Nested tables would otherwise be asked the same thing ever more often.
    return answers.computeIfAbsent(
        List.of(given, optional),
        question -> {
          List<Expression> sources = given.stream().mapToObj(i -> all.get(i).expression()).toList();
          BitSet known = found.closure(slots(sources.stream()));
          boolean oneGroup =
              grouped
                  && keys.stream()
                      .allMatch(
                          key ->
                              columns.containsKey(key)
                                  ? known.get(field(key).slot())
                                  : sources.stream().anyMatch(source -> same.test(source, key)));
          BitSet dependent = new BitSet();
          for (int i = 0; i < all.size(); i++) {
            List<Expression> names = loose(all.get(i).expression()).toList();
            dependent.set(
                i,
                oneGroup
                    || (!all.get(i).hasAggregate()
                        && !(merged && optional && names.isEmpty())
                        && names.stream().allMatch(name -> known.get(field(name).slot()))));
          }
          return dependent;
        });
  }

  private void checkDistinct(Expression key) {
    BitSet shown = slots(selected());
    for (Expression name : loose(key).toList()) {
      if (!shown.get(field(name).slot())) {
        throw unselected(3065, name);
      }
    }
    for (Expression.Aggregate call :
        key.find(Query.class).isEmpty()
            ? key.find(Expression.Aggregate.class)
            : List.<Expression.Aggregate>of()) {
      if (!isSelected(call)) {
        throw unselected(3066, call);
      }
    }
  }

  /** The names of this SELECT's columns in an expression, outside aggregates and ANY_VALUE. */
  private Stream<Expression> loose(Node node) {
    if (node instanceof Expression.ColumnName name) {
      return columns.containsKey(name) ? Stream.of(name) : Stream.of();
    } else if (node instanceof Window
        || (node instanceof Expression.Call call && call.name().matches("ANY_VALUE|GROUPING"))) {
      return Stream.of();
    }
    return node.children().stream().flatMap(this::loose);
  }

  private Stream<Expression> selected() {
    return items.all().stream().map(SelectList.Item::expression);
  }

  private boolean isSelected(Expression expression) {
    return selected().anyMatch(item -> same.test(item, expression));
  }

  private BitSet slots(Stream<Expression> expressions) {
    BitSet slots = new BitSet();
    expressions.filter(columns::containsKey).forEach(name -> slots.set(field(name).slot()));
    return slots;
  }

  private FromColumn field(Expression name) {
    return Objects.requireNonNull(columns.get(name));
  }

  private SqlError ungrouped(Expression name) {
    boolean star = name.span().text().endsWith("*");
    String column = star ? field(name).name() : name.span().text();
    String cause =
        keys.isEmpty()
            ? "An aggregate without GROUP BY makes one row of all the rows, and they may have different values of %1$s. Add GROUP BY %1$s, or put it in an aggregate such as MAX(%1$s)."
            : "%1$s is not in GROUP BY, so the rows of one group may have different values of it. Add it to GROUP BY, or put it in an aggregate such as MAX(%1$s).";
    return SqlError.invalid(
            keys.isEmpty() ? 1140 : 1055,
            (star ? "* includes every column, so list only those that you need. " : "")
                + cause.formatted(column)
                + " MySQL calls this rule ONLY_FULL_GROUP_BY.")
        .at(name.span());
  }

  private static SqlError unselected(int number, Expression key) {
    return SqlError.invalid(
            number,
            "With DISTINCT, ORDER BY can use only what is selected, and %s is not. Select it too, or use GROUP BY in place of DISTINCT."
                .formatted(key.span().text()))
        .at(key.span());
  }
}
