package org.lectern.grader.runtime.database.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.lectern.grader.runtime.database.error.WarningListener;

/**
 * How a value of one type compares with a value of another: both are first brought to one family.
 * None of the values may be null.
 */
public record ValueComparison(Type left, Type right, TypeFamily family, Collation collation) {
  public static ValueComparison of(Type left, Type right) {
    return new ValueComparison(
        left, right, familyOf(left, right), left.collation().with(right.collation()));
  }

  private static TypeFamily familyOf(Type left, Type right) {
    TypeFamily a = left.family();
    TypeFamily b = right.family();
    if (a == b || b == TypeFamily.NULL) {
      return a;
    }
    if (a == TypeFamily.NULL) {
      return b;
    }
    if (left.base() == DataType.JSON || right.base() == DataType.JSON) {
      return TypeFamily.TEXT;
    }
    if (a == TypeFamily.DATE_TIME || b == TypeFamily.DATE_TIME) {
      return TypeFamily.DATE_TIME;
    }
    if (a == TypeFamily.TIME || b == TypeFamily.TIME) {
      return TypeFamily.TIME;
    }
    if (left.isString() && right.isString()) {
      return TypeFamily.BYTES;
    }
    return left.isExact() && right.isExact() ? TypeFamily.DECIMAL : TypeFamily.DOUBLE;
  }

  public int compare(Object a, Object b) {
    return compare(a, b, WarningListener.IGNORE);
  }

  public int compare(Object a, Object b, WarningListener warnings) {
    return switch (family) {
      case NULL -> 0;
      case INTEGER, DECIMAL ->
          a instanceof Long x && b instanceof Long y
              ? Long.compare(x, y)
              : decimal(a, left).compareTo(decimal(b, right));
      case DOUBLE -> compareReals(real(a, left, warnings), real(b, right, warnings));
      case TEXT ->
          isOfJson()
              ? JsonOrder.compare(JsonOrder.of(a, left), JsonOrder.of(b, right))
              : collation.compare((String) a, (String) b);
      case BYTES -> Arrays.compareUnsigned(Values.bytes(a, left), Values.bytes(b, right));
      case DATE_TIME -> moment(a, left, warnings).compareTo(moment(b, right, warnings));
      case TIME -> time(a, left, warnings).compareTo(time(b, right, warnings));
    };
  }

  /** Whether both sides are compared as JSON, in an order that no index has. */
  public boolean isOfJson() {
    return left.base() == DataType.JSON || right.base() == DataType.JSON;
  }

  public Comparator<Object> order() {
    return this::compare;
  }

  /** An object that equals the {@link #rightKey} of the values that equal this one. */
  public Object leftKey(Object value) {
    return key(value, left);
  }

  public Object rightKey(Object value) {
    return key(value, right);
  }

  private Object key(Object value, Type type) {
    return switch (family) {
      case NULL, INTEGER -> value;
      case DECIMAL -> decimal(value, type).stripTrailingZeros();
      case DOUBLE -> real(value, type, WarningListener.IGNORE);
      case TEXT ->
          isOfJson() ? JsonOrder.key(JsonOrder.of(value, type)) : collation.key((String) value);
      case BYTES -> new String(Values.bytes(value, type), ISO_8859_1);
      case DATE_TIME -> moment(value, type, WarningListener.IGNORE);
      case TIME -> time(value, type, WarningListener.IGNORE);
    };
  }

  /** Two numbers with a fixed count of decimals are equal when they would print alike. */
  private int compareReals(double a, double b) {
    int scale = Math.max(left.scale(), right.scale());
    boolean alike = scale < Type.FLOATING && Math.abs(a - b) < 5 / Math.pow(10, scale + 1.0);
    return alike ? 0 : Double.compare(a, b);
  }

  private static BigDecimal decimal(Object value, Type type) {
    BigDecimal decimal = Numbers.toDecimal(value, type, WarningListener.IGNORE);
    return decimal.scale() > type.scale()
        ? decimal.setScale(type.scale(), RoundingMode.HALF_UP)
        : decimal;
  }

  private static double real(Object value, Type type, WarningListener warnings) {
    // Adding zero turns -0.0 into 0.0.
    return Numbers.toDouble(value, type, warnings) + 0.0;
  }

  private static DateTime moment(Object value, Type type, WarningListener warnings) {
    return Objects.requireNonNullElse(Temporals.toBound(value, type, warnings), DateTime.ZERO);
  }

  private static Time time(Object value, Type type, WarningListener warnings) {
    return Objects.requireNonNullElse(Temporals.toTime(value, type, warnings), new Time(0));
  }
}
