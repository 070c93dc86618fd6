package org.lectern.grader.runtime.database.mysql.function;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.RowExpression;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/**
 * A compiled expression: its type, and the code that computes it from a row.
 *
 * @param constant whether it is the same for every row and at every run, so that it may be computed
 *     at compile time
 */
public record Scalar(Type type, boolean constant, Code code) implements RowExpression {
  public static final Scalar NULL = of(null, Type.NULL);

  private static final @Nullable Object[] NO_ROW = new Object[0];

  /** Computes a value. The code that compiled the column names decides the row's layout. */
  @FunctionalInterface
  public interface Code {
    @Nullable Object evaluate(@Nullable Object[] row);
  }

  public static Scalar of(@Nullable Object value, Type type) {
    return new Scalar(type, true, row -> value);
  }

  public static Scalar varying(Type type, Code code) {
    return new Scalar(type, false, code);
  }

  /** The value at one place of the row. */
  public static Scalar column(int position, Type type) {
    return varying(type, row -> row[position]);
  }

  /** An expression that is constant if all its operands are. */
  static Scalar from(List<Scalar> operands, Type type, Code code) {
    return new Scalar(type, operands.stream().allMatch(Scalar::constant), code);
  }

  @Override
  public @Nullable Object evaluate(@Nullable Object[] row) {
    return code.evaluate(row);
  }

  /** The value of an expression that reads no column. */
  public @Nullable Object value() {
    return code.evaluate(NO_ROW);
  }

  public boolean isTrue(@Nullable Object[] row) {
    return Values.isTrue(code.evaluate(row), type);
  }

  /** The same expression in another type, such as the common type of a UNION. */
  public Scalar as(Type other) {
    return as(other, WarningListener.IGNORE);
  }

  Scalar as(Type other, WarningListener warnings) {
    if (type.family() == other.family() && other.base() != DataType.DATE) {
      return new Scalar(other, constant, code);
    }
    return map(other, value -> Values.convert(value, type, other, warnings));
  }

  /** Applies a function to each value but NULL. */
  Scalar map(Type result, Function<Object, @Nullable Object> function) {
    return new Scalar(
        result,
        constant,
        row -> {
          Object value = code.evaluate(row);
          return value == null ? null : function.apply(value);
        });
  }

  /** Applies a function to this value and another, unless either is NULL. */
  Scalar combine(Scalar other, Type result, BiFunction<Object, Object, @Nullable Object> function) {
    return new Scalar(
        result,
        constant && other.constant,
        row -> {
          Object left = code.evaluate(row);
          Object right = other.code.evaluate(row);
          return left == null || right == null ? null : function.apply(left, right);
        });
  }
}
