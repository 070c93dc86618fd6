package org.lectern.grader.runtime.database.catalog;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;

/**
 * A column of a table.
 *
 * @param defaultValue a constant default, already of the column's type
 * @param defaultExpression a default that is computed for each row, such as CURRENT_TIMESTAMP
 * @param generated the expression of a generated column
 * @param invisible whether {@code *} and an INSERT without a list of columns leave it out
 */
public record Column(
    String name,
    Type type,
    boolean nullable,
    @Nullable Object defaultValue,
    @Nullable Expression defaultExpression,
    boolean autoIncrement,
    boolean onUpdateNow,
    @Nullable Expression generated,
    boolean stored,
    String comment,
    boolean invisible) {
  /** A visible column. */
  public Column(
      String name,
      Type type,
      boolean nullable,
      @Nullable Object defaultValue,
      @Nullable Expression defaultExpression,
      boolean autoIncrement,
      boolean onUpdateNow,
      @Nullable Expression generated,
      boolean stored,
      String comment) {
    this(
        name,
        type,
        nullable,
        defaultValue,
        defaultExpression,
        autoIncrement,
        onUpdateNow,
        generated,
        stored,
        comment,
        false);
  }

  /** A column with nothing but a name and a type. */
  public static Column plain(String name, Type type, boolean nullable) {
    return new Column(name, type, nullable, null, null, false, false, null, false, "");
  }

  /** Whether an INSERT may leave it out. */
  public boolean isOptional() {
    return nullable
        || autoIncrement
        || defaultValue != null
        || defaultExpression != null
        || generated != null
        || type.base() == DataType.ENUM;
  }

  public Column withName(String other) {
    return new Column(
        other,
        type,
        nullable,
        defaultValue,
        defaultExpression,
        autoIncrement,
        onUpdateNow,
        generated,
        stored,
        comment,
        invisible);
  }

  public Column withType(Type other, boolean isNullable) {
    return new Column(
        name,
        other,
        isNullable,
        defaultValue,
        defaultExpression,
        autoIncrement,
        onUpdateNow,
        generated,
        stored,
        comment,
        invisible);
  }

  public Column withDefault(@Nullable Object value, @Nullable Expression expression) {
    return new Column(
        name,
        type,
        nullable,
        value,
        expression,
        autoIncrement,
        onUpdateNow,
        generated,
        stored,
        comment,
        invisible);
  }

  public Column withInvisible(boolean hidden) {
    return new Column(
        name,
        type,
        nullable,
        defaultValue,
        defaultExpression,
        autoIncrement,
        onUpdateNow,
        generated,
        stored,
        comment,
        hidden);
  }

  /** Changes the expressions of the default and of a generated column, where there are any. */
  public Column withExpressions(UnaryOperator<Expression> change) {
    return new Column(
        name,
        type,
        nullable,
        defaultValue,
        defaultExpression == null ? null : change.apply(defaultExpression),
        autoIncrement,
        onUpdateNow,
        generated == null ? null : change.apply(generated),
        stored,
        comment,
        invisible);
  }
}
