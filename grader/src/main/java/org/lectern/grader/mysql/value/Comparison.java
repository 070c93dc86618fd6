package org.lectern.grader.mysql.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.lectern.grader.mysql.error.Warnings;

/**
 * How a value of one type compares with a value of another: both are first brought to one family.
 * None of the values may be null.
 */
public record Comparison(Type left, Type right, Family family, Collation collation) {
  public static Comparison of(Type left, Type right) {
    return new Comparison(
        left, right, familyOf(left, right), left.collation().with(right.collation()));
  }

  private static Family familyOf(Type left, Type right) {
    Family a = left.family();
    Family b = right.family();
    if (a == b || b == Family.NULL) {
      return a;
    }
    if (a == Family.NULL) {
      return b;
    }
    if (a == Family.DATE_TIME || b == Family.DATE_TIME) {
      return Family.DATE_TIME;
    }
    if (a == Family.TIME || b == Family.TIME) {
      return Family.TIME;
    }
    if (left.isString() && right.isString()) {
      return Family.BYTES;
    }
    return left.isExact() && right.isExact() ? Family.DECIMAL : Family.DOUBLE;
  }

  public int compare(Object a, Object b) {
    return compare(a, b, Warnings.IGNORE);
  }

  public int compare(Object a, Object b, Warnings warnings) {
    return switch (family) {
      case NULL -> 0;
      case INTEGER, DECIMAL ->
          a instanceof Long x && b instanceof Long y
              ? Long.compare(x, y)
              : decimal(a, left).compareTo(decimal(b, right));
      case DOUBLE -> compareReals(real(a, left, warnings), real(b, right, warnings));
      case TEXT -> collation.compare((String) a, (String) b);
      case BYTES -> Arrays.compareUnsigned(Values.bytes(a, left), Values.bytes(b, right));
      case DATE_TIME -> moment(a, left, warnings).compareTo(moment(b, right, warnings));
      case TIME -> time(a, left, warnings).compareTo(time(b, right, warnings));
    };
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
      case DOUBLE -> real(value, type, Warnings.IGNORE);
      case TEXT -> collation.key((String) value);
      case BYTES -> new String(Values.bytes(value, type), ISO_8859_1);
      case DATE_TIME -> moment(value, type, Warnings.IGNORE);
      case TIME -> time(value, type, Warnings.IGNORE);
    };
  }

  /** Two numbers with a fixed count of decimals are equal when they would print alike. */
  private int compareReals(double a, double b) {
    int scale = Math.max(left.scale(), right.scale());
    boolean alike = scale < Type.FLOATING && Math.abs(a - b) < 5 / Math.pow(10, scale + 1.0);
    return alike ? 0 : Double.compare(a, b);
  }

  private static BigDecimal decimal(Object value, Type type) {
    BigDecimal decimal = Numbers.toDecimal(value, type, Warnings.IGNORE);
    return decimal.scale() > type.scale()
        ? decimal.setScale(type.scale(), RoundingMode.HALF_UP)
        : decimal;
  }

  private static double real(Object value, Type type, Warnings warnings) {
    // Adding zero turns -0.0 into 0.0.
    return Numbers.toDouble(value, type, warnings) + 0.0;
  }

  private static DateTime moment(Object value, Type type, Warnings warnings) {
    return Objects.requireNonNullElse(Temporals.toBound(value, type, warnings), DateTime.ZERO);
  }

  private static Time time(Object value, Type type, Warnings warnings) {
    return Objects.requireNonNullElse(Temporals.toTime(value, type, warnings), new Time(0));
  }
}
