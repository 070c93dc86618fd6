package org.lectern.grader.mysql.define;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Column;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.error.Warnings;
import org.lectern.grader.mysql.function.DeclaredType;
import org.lectern.grader.mysql.function.Environment;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.function.Scalars;
import org.lectern.grader.mysql.query.ResultColumn;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.Expression.ColumnName;
import org.lectern.grader.mysql.syntax.Expression.Literal;
import org.lectern.grader.mysql.syntax.Operator;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.TableElement.ColumnDefinition;
import org.lectern.grader.mysql.value.Collation;
import org.lectern.grader.mysql.value.DataType;
import org.lectern.grader.mysql.value.Family;
import org.lectern.grader.mysql.value.Storing;
import org.lectern.grader.mysql.value.Type;
import org.lectern.grader.mysql.value.Values;

/** Turns a column's definition into a {@link Column}. */
final class Columns {
  private static final Set<String> NOW =
      Set.of("NOW", "CURRENT_TIMESTAMP", "LOCALTIME", "LOCALTIMESTAMP");

  private Columns() {}

  static Column of(ColumnDefinition definition, Collation inherited) {
    String name = definition.name();
    Names.check(name, 1166);
    Type type = DeclaredType.of(definition.type(), inherited, name);
    if (definition.autoIncrement()
        && type.family() != Family.INTEGER
        && type.family() != Family.DOUBLE) {
      throw MySqlError.invalid(
          1063, "Column '" + name + "' must be an integer to have AUTO_INCREMENT.");
    }
    if (definition.onUpdateNow()
        && type.base() != DataType.DATETIME
        && type.base() != DataType.TIMESTAMP) {
      throw MySqlError.invalid(
          1294, "ON UPDATE needs a DATETIME or TIMESTAMP, which '" + name + "' is not.");
    }
    boolean nullable =
        definition.nullable() == null ? !definition.autoIncrement() : definition.nullable();
    Column column =
        new Column(
            name,
            type,
            nullable,
            null,
            null,
            definition.autoIncrement(),
            definition.onUpdateNow(),
            definition.generated(),
            definition.stored(),
            Objects.toString(definition.comment(), ""));
    return withDefault(column, definition.defaultValue());
  }

  /** A column for the values of a query, as CREATE TABLE ... SELECT makes it. */
  static Column of(ResultColumn result) {
    Names.check(result.name(), 1166);
    Column origin = result.origin();
    if (origin != null) {
      Object value = origin.autoIncrement() ? Storing.blank(origin.type()) : origin.defaultValue();
      return new Column(
          result.name(),
          origin.type(),
          result.nullable(),
          value,
          origin.defaultExpression(),
          false,
          origin.onUpdateNow(),
          null,
          false,
          origin.comment());
    }
    return Column.plain(result.name(), result.type().storable(), result.nullable());
  }

  static Column withDefault(Column column, @Nullable Expression typed) {
    if (typed == null) {
      return column.withDefault(null, null);
    }
    Expression bare =
        typed instanceof Expression.Unary sign && sign.operator() == Operator.NEGATE
            ? sign.operand()
            : typed;
    if (!(bare instanceof Literal)) {
      if (column.autoIncrement()) {
        throw invalidDefault(column, "An AUTO_INCREMENT column has none.");
      }
      return column.withDefault(null, typed);
    }
    Scalar constant = new Scalars(new Environment()).constant(typed);
    Object value = constant.value();
    if (value == null) {
      if (!column.nullable() && !column.autoIncrement()) {
        throw invalidDefault(column, "The column is NOT NULL.");
      }
      return column.withDefault(null, null);
    }
    Warnings refuse =
        (number, message) -> {
          throw invalidDefault(column, message);
        };
    if (column.autoIncrement()) {
      throw invalidDefault(column, "An AUTO_INCREMENT column has none.");
    }
    return column.withDefault(
        new Storing(column.type(), column.name(), refuse).fit(value, constant.type()), null);
  }

  /** Refuses what a CHECK, a default or a generated column may not use. */
  static void checkExpression(Expression expression, Table table, boolean mayVary) {
    expression.walk(
        node -> {
          boolean varies =
              node instanceof Expression.UserVariable
                  || (node instanceof Expression.Call call
                      && (NOW.contains(call.name())
                          || call.name()
                              .matches("RAND|UUID|SYSDATE|UTC_.*|CUR(DATE|TIME|RENT_.*)")));
          boolean counter =
              node instanceof ColumnName name
                  && table.position(name.name()) >= 0
                  && table.column(name.name()).autoIncrement();
          if (node instanceof Query || counter || (varies && !mayVary)) {
            throw MySqlError.invalid(
                    node instanceof Query ? 1970 : 1901,
                    Values.quoted(node.span().text())
                        + " cannot be used here: the result must follow from the row's own values.")
                .at(node.span());
          }
          if (node instanceof Expression.Aggregate) {
            throw MySqlError.invalid(1111, "An aggregate cannot be used in a table's definition.")
                .at(node.span());
          }
        });
  }

  private static MySqlError invalidDefault(Column column, String reason) {
    return MySqlError.invalid(
        1067, "The default of '" + column.name() + "' is not valid. " + reason);
  }
}
