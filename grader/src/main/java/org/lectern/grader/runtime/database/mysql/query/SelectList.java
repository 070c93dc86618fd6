package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Expression.Star;
import org.lectern.grader.runtime.database.syntax.Expression.Unary;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Span;

/** The lowered select list, and the rules by which later clauses refer to it. */
final class SelectList {
  private static final int LONGEST_HEADING = 255;
  private static final Pattern FIRST_OF_TEXTS =
      Pattern.compile("(['\"])([^'\"\\\\]{0,255})\\1\\s+['\"]");

  private final Select select;
  private final FromScope scope;
  private final ServerVariant variant;
  private final List<Item> items = new ArrayList<>();

  /**
   * One column of the result.
   *
   * @param field the table's column, if the item is just a column
   */
  record Item(
      Expression expression,
      ResultColumn column,
      Scalar value,
      @Nullable FromColumn field,
      boolean hasAggregate,
      boolean hasWindow,
      boolean varies) {}

  SelectList(Select select, FromScope scope, ServerVariant variant) {
    this.variant = variant;
    this.select = select;
    this.scope = scope;
  }

  void add(Item item) {
    items.add(item);
  }

  List<Item> all() {
    return items;
  }

  Optional<Select.Item> aliased(String name) {
    return select.items().stream().filter(item -> name.equalsIgnoreCase(item.alias())).findFirst();
  }

  /** The item of this name, if the clause may use it; null if there is none. */
  @Nullable Scalar find(ColumnName name, Clause clause) {
    Item item = named(name);
    return item == null ? null : use(item, clause, name.span());
  }

  /**
   * Refuses a name in a subquery that stands for an aggregate of this select list, if the server
   * does.
   */
  void checkUseInSubquery(ColumnName name, Scalar found) {
    if (variant.has(ServerDifference.NARROW_ALIAS_SCOPE)
        && items.stream().anyMatch(item -> item.hasAggregate() && item.value() == found)) {
      throw SqlError.invalid(
              1247,
              "A subquery cannot use '"
                  + name.name()
                  + "', the alias of an outer aggregate. Put the grouped query in a WITH or in FROM, and use the name outside.")
          .at(name.span());
    }
  }

  /** HAVING sees the columns of GROUP BY first, then the select list, and no others. */
  @Nullable Scalar findForHaving(ColumnName name) {
    for (OrderKey key : select.groupBy()) {
      List<FromColumn> fields =
          key.expression() instanceof ColumnName grouped ? scope.matches(grouped) : List.of();
      if (fields.size() == 1 && fields.get(0).isCalled(name)) {
        return fields.get(0).reader();
      }
    }
    return find(name, Clause.HAVING);
  }

  /**
   * The item that a whole key of GROUP BY or ORDER BY stands for, or null. In GROUP BY a table's
   * column wins over an alias; in ORDER BY the alias wins.
   */
  @Nullable Item forKey(Expression key, Clause clause) {
    int position = position(key, items.size(), clause);
    if (position >= 0) {
      return items.get(position);
    }
    if (key instanceof ColumnName name
        && name.table() == null
        && (clause == Clause.ORDER_BY || scope.matches(name).size() != 1)) {
      return named(name);
    }
    return null;
  }

  Scalar use(Item item, Clause clause, Span span) {
    if (item.hasWindow() && !clause.allowsWindows()) {
      SqlError refusal = clause.refuseWindow(span);
      throw refusal.numbered(
          variant.errorNumber(refusal.number(), clause == Clause.GROUP_BY ? 1056 : 3594));
    } else if (item.hasAggregate() && !clause.allowsAggregates()) {
      throw clause == Clause.GROUP_BY
          ? SqlError.invalid(
                  1056,
                  "You cannot group on '"
                      + item.column().name()
                      + "', because it is computed from each group.")
              .at(span)
          : clause.refuseAggregate(span);
    }
    return item.value();
  }

  private @Nullable Item named(ColumnName name) {
    Item found =
        name.table() == null
            ? only(name, item -> item.column().name().equalsIgnoreCase(name.name()))
            : null;
    return found != null
        ? found
        : only(name, item -> item.field() != null && item.field().isCalled(name));
  }

  /** Two columns of one name are ambiguous, but the first computed item wins outright. */
  private @Nullable Item only(ColumnName name, Predicate<Item> matches) {
    Item found = null;
    FromColumn foundField = null;
    for (Item item : items) {
      if (matches.test(item)) {
        FromColumn field = item.field();
        if (field == null) {
          return item;
        } else if (foundField != null && foundField.slot() != field.slot()) {
          throw NameAdvice.ambiguous(name, foundField, field);
        }
        found = item;
        foundField = field;
      }
    }
    return found;
  }

  /** The index that a key such as {@code ORDER BY 2} stands for, or -1 for any other key. */
  static int position(Expression key, int count, Clause clause) {
    Expression number =
        key instanceof Unary unary && unary.operator() == Operator.NEGATE ? unary.operand() : key;
    if (!(number instanceof Literal literal) || literal.kind() != Literal.Kind.INTEGER) {
      return -1;
    }
    int position =
        number != key || literal.text().length() > 9 ? 0 : Integer.parseInt(literal.text());
    if (position < 1 || position > count) {
      throw SqlError.invalid(
              1054,
              "Unknown column '%s' in %s. A number there counts the selected columns, from 1 to %s."
                  .formatted(key.span().text(), clause.words(), count))
          .at(key.span());
    }
    return position - 1;
  }

  static List<Boolean> directions(List<OrderKey> keys) {
    return keys.stream().map(OrderKey::descending).toList();
  }

  static ColumnName nameOf(FromColumn field, Star star) {
    return new ColumnName(star.span(), null, field.source().label(), field.name());
  }

  /** The heading that this server gives to an item. */
  String headingOnServer(Select.Item item) {
    if (item.alias() == null
        && item.expression() instanceof Literal literal
        && variant.has(ServerDifference.HEADINGS_AS_TYPED)) {
      Matcher first = FIRST_OF_TEXTS.matcher(literal.span().text());
      if (literal.kind() == Literal.Kind.BOOLEAN) {
        return literal.span().text();
      } else if (first.lookingAt()) {
        return first.group(2).stripLeading();
      }
    }
    return heading(item);
  }

  /** An item is headed by its alias, its column's name, its constant, or else its text as typed. */
  static String heading(Select.Item item) {
    String heading = item.span().text();
    if (item.alias() != null) {
      heading = item.alias();
    } else if (item.expression() instanceof ColumnName name) {
      heading = name.name();

    } else if (item.expression() instanceof Literal literal) {
      heading =
          switch (literal.kind()) {
            case STRING, INTEGER, DECIMAL, DOUBLE -> literal.text();
            case NULL, BOOLEAN -> literal.span().text().toUpperCase(Locale.ROOT);
            default -> heading;
          };
    }
    heading = heading.stripLeading();
    return heading.substring(0, Math.min(heading.length(), LONGEST_HEADING));
  }
}
