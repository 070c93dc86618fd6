package org.lectern.grader.runtime.database.mysql.define;

import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.function.DateRules;
import org.lectern.grader.runtime.database.mysql.function.DeclaredType;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableElement.ColumnDefinition;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** Turns a column's definition into a {@link Column}. */
final class ColumnBuilder {
  private static final Set<String> NOW =
      Set.of("NOW", "CURRENT_TIMESTAMP", "LOCALTIME", "LOCALTIMESTAMP");

  private ColumnBuilder() {}

  static Column of(ColumnDefinition definition, Collation inherited, SessionState state) {
    String name = definition.name();
    NameRules.check(name, 1166);
    Type type = DeclaredType.of(definition.type(), inherited, name, state.variant());
    if (definition.autoIncrement()
        && type.family() != TypeFamily.INTEGER
        && (type.family() != TypeFamily.DOUBLE || state.has(ServerDifference.STRICT_COLUMNS))) {
      throw SqlError.invalid(
          1063, "Column '" + name + "' must be an integer to have AUTO_INCREMENT.");
    }
    if (definition.onUpdateNow()
        && type.base() != DataType.DATETIME
        && type.base() != DataType.TIMESTAMP) {
      throw SqlError.invalid(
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
            Objects.toString(definition.comment(), ""),
            definition.invisible());
    if (state.has(ServerDifference.STRICT_COLUMNS)
        && Boolean.TRUE.equals(definition.nullable())
        && definition.constraints().stream()
            .anyMatch(
                each ->
                    each instanceof TableElement.KeyDefinition key
                        && key.kind() == TableElement.KeyKind.PRIMARY)) {
      throw SqlError.invalid(
          1171, "'" + name + "' is the primary key, so it cannot be declared NULL.");
    }
    return withDefault(column, definition.defaultValue(), state);
  }

  /** A column for the values of a query, as CREATE TABLE ... SELECT makes it. */
  static Column of(ResultColumn result, SessionState state) {
    NameRules.check(result.name(), 1166);
    Column origin = result.origin();
    if (origin != null) {
      Object value =
          origin.autoIncrement() ? ColumnCoercion.blank(origin.type()) : origin.defaultValue();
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
    Type type = result.type().storable();
    boolean hasDefault =
        !result.nullable()
            && (type.isNumber() || type.base() == DataType.VARCHAR)
            && state.has(ServerDifference.COMPUTED_COLUMNS_HAVE_DEFAULTS);
    Object value = hasDefault ? ColumnCoercion.blank(type) : null;
    return new Column(
        result.name(), type, result.nullable(), value, null, false, false, null, false, "");
  }

  static Column withDefault(Column column, @Nullable Expression typed, SessionState state) {
    Column changed = withAnyDefault(column, typed, state);
    if (typed != null && state.has(ServerDifference.STRICT_COLUMNS)) {
      checkSuits(changed, typed, state);
    }
    return changed;
  }

  private static void checkSuits(Column column, Expression typed, SessionState state) {
    Type type = column.type();
    boolean strict = state.environment().system().hasMode("STRICT_");
    if (isBracketed(typed)) {
      return;
    }
    if (type.base().capacity() > 0
        && column.defaultValue() != null
        && (strict || !Values.text(column.defaultValue(), type).isEmpty())) {
      throw SqlError.invalid(
          1101,
          "The "
              + type.base()
              + " column '"
              + column.name()
              + "' can have a default only in brackets, as in DEFAULT ("
              + typed.span().text()
              + ").");
    } else if (typed instanceof Expression.Call now
        && (!type.base().name().matches("DATETIME|TIMESTAMP")
            || !(now.arguments().isEmpty() ? "0" : now.arguments().get(0).span().text())
                .equals("" + type.scale()))) {
      throw invalidDefault(
          column,
          "The time now suits only a DATETIME or TIMESTAMP with as many decimals. For a DATE, write DEFAULT (CURRENT_DATE).");
    } else if (strict
        && column.defaultValue() instanceof DateTime date
        && new DateRules(state.environment()).forbids(date)) {
      throw invalidDefault(column, "The SQL mode allows no zero for the month or day.");
    }
  }

  /** An expression's span leaves out the brackets around it, and a character set before a text. */
  private static boolean isBracketed(Expression typed) {
    int start = typed.span().start();
    return typed
        .span()
        .source()
        .substring(Math.max(0, start - 80), start)
        .matches("(?s).*\\(\\s*(_\\w+\\s*)?");
  }

  private static Column withAnyDefault(
      Column column, @Nullable Expression typed, SessionState state) {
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
    Scalar constant = new ScalarCompiler(state.environment()).constant(typed);
    Object value = constant.value();
    if (value == null) {
      if (!column.nullable() && !column.autoIncrement()) {
        throw invalidDefault(column, "The column is NOT NULL.");
      }
      return column.withDefault(null, null);
    }
    WarningListener refuse =
        (number, message) -> {
          throw invalidDefault(column, message);
        };
    if (column.autoIncrement()) {
      throw invalidDefault(column, "An AUTO_INCREMENT column has none.");
    }
    return column.withDefault(
        new ColumnCoercion(column.type(), column.name(), refuse).fit(value, constant.type()), null);
  }

  /** Refuses what a CHECK, a default or a generated column may not use. */
  static void checkExpression(
      Expression expression,
      TableDefinition table,
      boolean mayVary,
      ToIntFunction<Node> errorNumber) {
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
            throw SqlError.invalid(
                    errorNumber.applyAsInt(node),
                    Values.quoted(node.span().text())
                        + " cannot be used here: the result must follow from the row's own values.")
                .at(node.span());
          }
          if (node instanceof Expression.Aggregate) {
            throw SqlError.invalid(1111, "An aggregate cannot be used in a table's definition.")
                .at(node.span());
          }
        });
  }

  private static SqlError invalidDefault(Column column, String reason) {
    return SqlError.invalid(1067, "The default of '" + column.name() + "' is not valid. " + reason);
  }
}
