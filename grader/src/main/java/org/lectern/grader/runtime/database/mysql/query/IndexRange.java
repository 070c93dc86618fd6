package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.storage.KeyRange;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Between;
import org.lectern.grader.runtime.database.syntax.Expression.Binary;
import org.lectern.grader.runtime.database.syntax.Expression.InList;
import org.lectern.grader.runtime.database.syntax.Expression.Like;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.ValueComparison;

/**
 * The range of a column in which a condition can be true, so that an index can find the rows.
 *
 * @param index the first index that starts with the column, if there is one
 * @param origin what EXPLAIN shows as the source of the value
 */
record IndexRange(
    FromColumn field, @Nullable Index index, Shape shape, List<Scalar> values, String origin) {
  /** How the values bound the column, from the most selective to the least. */
  enum Shape {
    EQUAL,
    AMONG,
    BETWEEN,
    PREFIX,
    AT_LEAST,
    AT_MOST
  }

  /** The search that a condition on one table allows, if any. */
  static @Nullable IndexRange of(Conjunct condition) {
    return of(condition, 0);
  }

  /** The same, where the columns of some other tables are known. */
  static @Nullable IndexRange of(Conjunct condition, long known) {
    List<Conjunct.Operand> operands = condition.operands();
    if (operands.size() < 2) {
      return null;
    }
    boolean flipped =
        condition.expression() instanceof Binary && (operands.get(0).tables() & ~known) == 0;
    Conjunct.Operand column = operands.get(flipped ? 1 : 0);
    List<Conjunct.Operand> others =
        flipped ? operands.subList(0, 1) : operands.subList(1, operands.size());
    Shape shape = shape(condition.expression(), flipped);
    List<Scalar> values = new ArrayList<>();
    for (Conjunct.Operand other : others) {
      if ((other.tables() & ~known) != 0 || (column.tables() & known) != 0) {
        return null;
      }
      values.add(other.value());
    }
    return shape == null
        ? null
        : of(column.field(), shape, values, values.get(0).constant() ? "const" : "func");
  }

  static @Nullable IndexRange of(
      @Nullable FromColumn field, Shape shape, List<Scalar> values, String origin) {
    TableDefinition table = field == null ? null : field.source().table();
    // A quotient in a derived table has more decimals than a comparison looks at.
    if (field == null
        || (field.column().origin() == null
            && field.column().type().family() == TypeFamily.DECIMAL)) {
      return null;
    }
    for (Scalar value : values) {
      if (!sortsAlike(field.column().type(), value.type())
          || (shape == Shape.PREFIX && value.type().family() != TypeFamily.TEXT)) {
        return null;
      }
    }
    if (shape == Shape.PREFIX
        && (field.column().type().family() != TypeFamily.TEXT
            || !values.get(0).constant()
            || prefix(values.get(0).value()).isEmpty())) {
      return null;
    }
    return new IndexRange(
        field,
        table == null
            ? null
            : indexes(table, Set.of(field.name())).stream().findFirst().orElse(null),
        shape,
        values,
        origin);
  }

  /** The indexes that start with one of these columns. */
  static List<Index> indexes(TableDefinition table, Set<String> columns) {
    List<Index> indexes = new ArrayList<>();
    for (Index index : table.indexes()) {
      if (index.kind() != TableElement.KeyKind.FULLTEXT
          && columns.contains(table.column(index.parts().get(0).column()).name())) {
        indexes.add(index);
      }
    }
    return indexes;
  }

  boolean findsOneRow() {
    return shape == Shape.EQUAL && index != null && index.isUnique() && index.parts().size() == 1;
  }

  /** Lower is better. */
  int cost() {
    return findsOneRow() ? -1 : shape.ordinal() + (index == null ? Shape.values().length : 0);
  }

  int column() {
    return field.slot() - field.source().from();
  }

  /** The range of each value, for a list; or null if they do not narrow the rows down. */
  @Nullable List<KeyRange> ranges(@Nullable Object[] row) {
    // LIKE compares single characters, which is not always the order of the collation.
    if (shape == Shape.PREFIX) {
      return null;
    }
    List<KeyRange> ranges = new ArrayList<>();
    if (shape == Shape.EQUAL || shape == Shape.AMONG) {
      return values.stream().allMatch(value -> addPoint(value.evaluate(row), value.type(), ranges))
          ? ranges
          : null;
    }
    KeyRange range = range(row);
    return range == null ? null : List.of(range);
  }

  /**
   * Adds the range of one value, and says whether it has one. NULL equals nothing, and needs none.
   */
  boolean addPoint(@Nullable Object value, Type type, Collection<KeyRange> ranges) {
    Object bound = bound(value, type);
    if (bound != null) {
      ranges.add(KeyRange.equal(column(), bound));
    }
    return bound != null || value == null;
  }

  private @Nullable Object bound(@Nullable Object value, Type type) {
    Type column = field.column().type();
    Object bound =
        value == null || column.isString()
            ? value
            : ValueComparison.of(column, type).rightKey(value);
    // MySQL reads two digits as a year.
    return column.base() == DataType.YEAR
            && bound instanceof Number year
            && year.doubleValue() < 100
        ? null
        : bound;
  }

  /** The one range for the values that this row gives, or null if they do not narrow it. */
  @Nullable KeyRange range(@Nullable Object[] row) {
    List<Object> bounds = new ArrayList<>();
    for (Scalar scalar : values) {
      Object bound = bound(scalar.evaluate(row), scalar.type());
      if (bound == null) {
        return null;
      }
      bounds.add(bound);
    }
    if (shape == Shape.AMONG) {
      bounds.sort(
          bounds.get(0) instanceof Number
              ? Comparator.comparingDouble(bound -> ((Number) bound).doubleValue())
              : ValueComparison.of(field.column().type(), field.column().type()).order());
    }
    Object first = bounds.get(0);
    return switch (shape) {
      case EQUAL, AMONG, BETWEEN -> new KeyRange(column(), first, bounds.get(bounds.size() - 1));
      case PREFIX -> new KeyRange(column(), prefix(first), prefix(first) + '\uffff');
      case AT_LEAST -> new KeyRange(column(), first, null);
      case AT_MOST -> new KeyRange(column(), null, first);
    };
  }

  private static @Nullable Shape shape(Expression condition, boolean flipped) {
    if (condition instanceof Binary binary) {
      return switch (binary.operator()) {
        case EQUAL -> Shape.EQUAL;
        case GREATER, GREATER_OR_EQUAL -> flipped ? Shape.AT_MOST : Shape.AT_LEAST;
        case LESS, LESS_OR_EQUAL -> flipped ? Shape.AT_LEAST : Shape.AT_MOST;
        default -> null;
      };
    } else if (condition instanceof Between between && !between.negated()) {
      return Shape.BETWEEN;
    } else if (condition instanceof InList list && !list.negated()) {
      return Shape.AMONG;
    }
    return condition instanceof Like like && !like.negated() && like.escape() == null
        ? Shape.PREFIX
        : null;
  }

  /** Whether comparing the two follows the order that the column's index has. */
  private static boolean sortsAlike(Type column, Type value) {
    ValueComparison comparison = ValueComparison.of(column, value);
    return !comparison.isOfJson()
        && !value.isJson()
        && switch (column.family()) {
          case INTEGER, DECIMAL ->
              value.isExact()
                  || value.family() == TypeFamily.TEXT
                  || (value.isNumber() && value.scale() == Type.FLOATING);
          case DOUBLE ->
              column.scale() == Type.FLOATING && comparison.family() == TypeFamily.DOUBLE;
          case TEXT ->
              value.family() == TypeFamily.TEXT
                  && comparison.collation().sortsLike(column.collation());
          case DATE_TIME, TIME -> comparison.family() == column.family();
          case BYTES, NULL -> false;
        };
  }

  private static String prefix(@Nullable Object pattern) {
    return pattern == null ? "" : pattern.toString().split("[%_\\\\]", 2)[0];
  }
}
