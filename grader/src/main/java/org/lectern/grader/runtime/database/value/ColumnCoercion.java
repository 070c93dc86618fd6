package org.lectern.grader.runtime.database.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;

/** Converts a value to a column's type, and warns if it must be changed to fit. */
public record ColumnCoercion(Type type, String column, WarningListener warnings) {
  private static final long LAST_TIMESTAMP = Integer.MAX_VALUE * Time.SECOND + Time.SECOND - 1;

  /** What a NOT NULL column gets when it must have some value: zero, '' or the first member. */
  public static Object blank(Type type) {
    return switch (type.family()) {
      case NULL, INTEGER -> 0L;
      case DECIMAL -> BigDecimal.ZERO.setScale(type.scale());
      case DOUBLE -> 0.0;
      case TEXT ->
          type.base() == DataType.ENUM
              ? type.members().get(0)
              : type.base() == DataType.JSON ? "null" : "";
      case BYTES -> new byte[type.base() == DataType.BINARY ? type.length() : 0];
      case DATE_TIME -> DateTime.ZERO;
      case TIME -> new Time(0);
    };
  }

  public Object fit(Object value, Type from) {
    if (type.hasMembers()) {
      String choices = type.sql().substring(type.sql().indexOf('('));
      return EnumMembers.fit(
          value, from, type, () -> warnAbout(1265, value, from, "is not among " + choices));
    }
    return switch (type.family()) {
      case NULL, INTEGER -> type.base() == DataType.YEAR ? year(value, from) : integer(value, from);
      case DECIMAL -> decimal(value, from);
      case DOUBLE -> real(value, from);
      case TEXT -> type.base() == DataType.JSON ? json(value, from) : text(value, from);
      case BYTES -> bytes(value, from);
      case DATE_TIME -> moment(value, from);
      case TIME -> {
        Time time = Temporals.toTime(value, from, this::warn);
        yield time == null ? blank(type) : time.truncated(type.scale());
      }
    };
  }

  private Object integer(Object value, Type from) {
    if (type.base() == DataType.BIT && from.isString()) {
      BigDecimal bits = new BigDecimal(new BigInteger(1, Values.bytes(value, from)));
      if (bits.compareTo(type.maximum()) > 0) {
        warnAbout(1406, value, from, "has more bits than " + type.sql() + " holds");
      }
      return Numbers.integer(bits.min(type.maximum()));
    }
    RoundingMode mode = value instanceof Double ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP;
    return Numbers.integer(
        within(number(value, from).setScale(0, mode), type.minimum(), type.maximum()));
  }

  private Object year(Object value, Type from) {
    if (value instanceof DateTime moment) {
      return year((long) moment.year(), Type.INT);
    }
    long year = Numbers.toLong(number(value, from), from, warnings);
    if (year == 0 && (from.isNumber() || Values.text(value, from).length() == 4)) {
      return 0L;
    }
    if (year >= 0 && year < 100) {
      return Temporals.fullYear(year);
    }
    if (year < 1901 || year > 2155) {
      warnAbout(1264, value, from, "is out of range: a YEAR is from 1901 to 2155");
      return 0L;
    }
    return year;
  }

  private BigDecimal decimal(Object value, Type from) {
    BigDecimal largest =
        BigDecimal.TEN.pow(type.length()).subtract(BigDecimal.ONE).movePointLeft(type.scale());
    BigDecimal rounded = number(value, from).setScale(type.scale(), RoundingMode.HALF_UP);
    return within(rounded, type.unsigned() ? BigDecimal.ZERO : largest.negate(), largest)
        .setScale(type.scale());
  }

  private Object real(Object value, Type from) {
    boolean single = type.base() == DataType.FLOAT;
    BigDecimal largest = BigDecimal.valueOf(single ? Float.MAX_VALUE : Double.MAX_VALUE);
    double real;
    if (type.scale() < Type.FLOATING) {
      double given = number(value, from).doubleValue();
      double unit = Math.pow(10, type.scale());
      double rounded = Math.floor(given) + Math.rint((given - Math.floor(given)) * unit) / unit;
      real = decimal(rounded, Type.DOUBLE).doubleValue();
    } else {
      BigDecimal least = type.unsigned() ? BigDecimal.ZERO : largest.negate();
      real = within(number(value, from), least, largest).doubleValue();
    }
    return single ? (double) (float) real : real;
  }

  private BigDecimal number(Object value, Type from) {
    return Numbers.toDecimal(
        value,
        from,
        (number, message) -> {
          boolean partly = Numbers.beginsAsNumber(Values.text(value, from));
          warnAbout(partly ? 1265 : 1366, value, from, "is not a number");
        });
  }

  private BigDecimal within(BigDecimal number, BigDecimal least, BigDecimal greatest) {
    BigDecimal kept = number.max(least).min(greatest);
    if (kept.compareTo(number) != 0) {
      warn(
          type.base() == DataType.BIT ? 1406 : 1264,
          number + " is out of range: " + type.sql() + " holds " + least + " to " + greatest + ".");
    }
    return kept;
  }

  private String json(Object value, Type from) {
    String json =
        from.base() == DataType.JSON
            ? (String) value
            : value instanceof String text ? JsonText.normalize(text) : null;
    if (json == null) {
      throw SqlError.invalid(
          3140,
          "Column '%s' holds JSON, and %s is not a text in JSON, such as '{\"name\": \"Ada\"}'."
              .formatted(column, Values.quoted(Values.text(value, from))));
    }
    return json;
  }

  private String text(Object value, Type from) {
    String text = encodable(value, from);
    int end = text.length();
    if (type.base().capacity() > 0 && end > type.length() / 4) {
      byte[] bytes = text.getBytes(UTF_8);
      int kept = Math.min(bytes.length, type.length());
      while (kept < bytes.length && (bytes[kept] & 0xC0) == 0x80) {
        kept--;
      }
      end = new String(bytes, 0, kept, UTF_8).length();
    } else if (end > type.length() && text.codePointCount(0, end) > type.length()) {
      end = text.offsetByCodePoints(0, type.length());
    }
    if (end < Collation.withoutTrailingSpaces(text).length()) {
      warnAbout(1406, value, from, "is too long for " + type.sql());
    }
    text = text.substring(0, end);
    return type.base() == DataType.CHAR ? Collation.withoutTrailingSpaces(text) : text;
  }

  private String encodable(Object value, Type from) {
    String text = Values.text(value, from);
    if (value instanceof byte[] bytes && !Arrays.equals(bytes, text.getBytes(UTF_8))) {
      warnAbout(1366, value, from, "is bytes that are not text");
      return text.replace('\uFFFD', '?');
    }
    String charset = type.collation().charset();
    String kept = type.collation().encodable(text);
    if (!kept.equals(text)) {
      warnAbout(1366, value, from, "has a character that " + charset + " lacks");
    }
    return kept;
  }

  private byte[] bytes(Object value, Type from) {
    byte[] bytes = Values.bytes(value, from);
    if (type.base().isSpatial() && !Shapes.fits(bytes, type.base())) {
      throw SqlError.invalid(
          1416,
          "Column '%s' holds a %s. Make one with ST_GeomFromText()."
              .formatted(column, type.base()));
    }
    if (bytes.length > type.length()) {
      warnAbout(1406, value, from, "is too long for " + type.sql());
    }
    boolean resized = type.base() == DataType.BINARY || bytes.length > type.length();
    return resized ? Arrays.copyOf(bytes, type.length()) : bytes;
  }

  private DateTime moment(Object value, Type from) {
    DateTime moment = Temporals.toDateTime(value, from, this::warn);
    if (moment == null || moment.equals(DateTime.ZERO)) {
      return DateTime.ZERO;
    }
    if (type.base() == DataType.TIMESTAMP
        && (!moment.isComplete()
            || moment.epochMicros() <= 0
            || moment.epochMicros() > LAST_TIMESTAMP)) {
      warnAbout(1292, value, from, "is out of range: a TIMESTAMP is from 1970 to January 2038");
      return DateTime.ZERO;
    }
    return type.base() == DataType.DATE ? moment.at(0) : moment.truncated(type.scale());
  }

  private void warnAbout(int number, Object value, Type from, String fault) {
    warn(number, Values.quoted(Values.text(value, from)) + " " + fault + ".");
  }

  private void warn(int number, String message) {
    warnings.warn(number, "The value does not fit column '" + column + "'. " + message);
  }
}
