package org.lectern.grader.runtime.database.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.error.WarningListener;

/** Reads any value as a number. A text counts as far as it looks like one: '12abc' is 12. */
public final class Numbers {
  private static final Pattern LEADING =
      Pattern.compile("\\s*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)\\s*+");
  private static final BigDecimal LARGEST_LONG = BigDecimal.valueOf(Long.MAX_VALUE);
  private static final BigDecimal SMALLEST_LONG = BigDecimal.valueOf(Long.MIN_VALUE);

  private Numbers() {}

  public static double toDouble(Object value, Type type, WarningListener warnings) {
    return (value instanceof Number number ? number : toDecimal(value, type, warnings))
        .doubleValue();
  }

  public static BigDecimal toDecimal(Object value, Type type, WarningListener warnings) {
    if (value instanceof BigDecimal decimal) {
      return decimal;
    }
    if (value instanceof Long integer) {
      return BigDecimal.valueOf(integer);
    }
    if (value instanceof Double real) {
      return shortest(real);
    }
    if (value instanceof DateTime moment) {
      BigDecimal date = BigDecimal.valueOf(moment.dateNumber());
      return type.base() == DataType.DATE
          ? date
          : date.movePointRight(6).add(toDecimal(moment.time(), type, warnings));
    }
    if (value instanceof Time time) {
      return time.number().setScale(type.scale(), RoundingMode.DOWN);
    }
    if (type.base() == DataType.HEX) {
      return toDecimal(unsigned(new BigInteger(1, (byte[]) value).longValue()), type, warnings);
    }
    if (type.hasMembers()) {
      return BigDecimal.valueOf(EnumMembers.number((String) value, type));
    }
    String text = Values.text(value, type);
    if (type.isJson()) {
      text = text.equals("true") ? "1" : text.equals("false") ? "0" : JsonText.unquote(text);
    }
    return parse(
        type.base() == DataType.DATE_TEXT ? text.replaceAll("(?<=\\d)[-: ]", "") : text, warnings);
  }

  /** Converts to a long: rounds a number, truncates a text, and clamps to the range. */
  public static long toLong(Object value, Type type, WarningListener warnings) {
    return value instanceof Long integer
        ? integer
        : toWhole(value, type, warnings).min(LARGEST_LONG).max(SMALLEST_LONG).longValue();
  }

  /** As {@link #toLong}, but of any size. */
  public static BigDecimal toWhole(Object value, Type type, WarningListener warnings) {
    RoundingMode mode =
        value instanceof Double || type.base() == DataType.JSON
            ? RoundingMode.HALF_EVEN
            : value instanceof BigDecimal ? RoundingMode.HALF_UP : RoundingMode.DOWN;
    return toDecimal(value, type, warnings).setScale(0, mode);
  }

  /** A whole number as a value of an integer type. */
  public static Object integer(BigDecimal whole) {
    return whole.compareTo(LARGEST_LONG) > 0 ? whole : (Object) whole.longValue();
  }

  /** Sixty-four bits as a value of BIGINT UNSIGNED. */
  public static Object unsigned(long bits) {
    return bits >= 0 ? (Object) bits : new BigDecimal(Long.toUnsignedString(bits));
  }

  /** Whether a text at least begins as a number. */
  static boolean beginsAsNumber(String text) {
    return LEADING.matcher(text).lookingAt();
  }

  private static BigDecimal parse(String text, WarningListener warnings) {
    Matcher number = LEADING.matcher(text);
    boolean found = number.lookingAt();
    if (!found || number.end() < text.length()) {
      warnings.warn(1292, Values.quoted(text) + " is used as a number, but is not one.");
    }
    if (!found) {
      return BigDecimal.ZERO;
    }
    String digits = number.group(1);
    if (digits.length() > 100 || digits.indexOf('e') >= 0 || digits.indexOf('E') >= 0) {
      // Through a double, so that '1e999999999' cannot become a billion digits.
      double real = Double.parseDouble(digits);
      return shortest(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, real)));
    }
    return new BigDecimal(digits);
  }

  /** The fewest digits that read back as this double. Before JDK 19, toString may give more. */
  public static BigDecimal shortest(double real) {
    BigDecimal digits = BigDecimal.valueOf(real).stripTrailingZeros();
    for (int precision = 15; digits.precision() > 15 && precision <= 17; precision++) {
      BigDecimal rounded = new BigDecimal(real, new MathContext(precision, RoundingMode.HALF_EVEN));
      if (rounded.doubleValue() == real) {
        return rounded.stripTrailingZeros();
      }
    }
    return digits;
  }

  static String text(double real, Type type) {
    if (type.scale() < Type.FLOATING && type.family() == TypeFamily.DOUBLE) {
      BigDecimal digits = shortest(real);
      return (digits.scale() > type.scale() ? new BigDecimal(real) : digits)
          .setScale(type.scale(), RoundingMode.HALF_EVEN)
          .toPlainString();
    }
    BigDecimal digits =
        type.base() == DataType.FLOAT
            ? new BigDecimal(real, new MathContext(6, RoundingMode.HALF_EVEN)).stripTrailingZeros()
            : shortest(real);
    int point = digits.precision() - digits.scale();
    if (point >= -14 && (point <= 15 || digits.scale() > 0)) {
      return digits.toPlainString();
    }
    return digits.movePointLeft(point - 1).stripTrailingZeros().toPlainString() + "e" + (point - 1);
  }
}
