package org.lectern.grader.runtime.database.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.WarningListener;

/** Prints, orders and converts values. {@link TypeFamily} lists their Java classes. */
public final class Values {
  public static final Long TRUE = 1L;
  public static final Long FALSE = 0L;

  private Values() {}

  public static Long of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  /** Whether WHERE would keep the row: the value is neither NULL nor zero. */
  public static boolean isTrue(@Nullable Object value, Type type) {
    if (value instanceof Long integer) {
      return integer != 0;
    }
    if (type.base() == DataType.BOOLEAN) {
      return "true".equals(value);
    }
    return value != null && Numbers.toDouble(value, type, WarningListener.IGNORE) != 0;
  }

  /** The text that the MySQL client prints, or null for NULL. */
  public static @Nullable String print(@Nullable Object value, Type type) {
    return value == null ? null : text(value, type);
  }

  /** The value as text. */
  public static String text(Object value, Type type) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof DateTime moment) {
      return type.base() == DataType.DATE ? moment.dateText() : moment.text(type.scale());
    }
    if (value instanceof Time time) {
      return time.text(type.scale());
    }
    if (value instanceof byte[] shape && type.base().isSpatial()) {
      return "0x" + HexFormat.of().withUpperCase().formatHex(shape);
    }
    if (value instanceof byte[] || type.base() == DataType.BIT) {
      return new String(bytes(value, type), UTF_8);
    }
    String digits;
    if (value instanceof Double real) {
      digits = Numbers.text(real, type);
    } else if (value instanceof BigDecimal decimal) {
      digits = decimal.setScale(type.scale(), RoundingMode.HALF_UP).toPlainString();
    } else {
      digits = value.toString();
    }
    if (type.zerofill() || type.base() == DataType.YEAR) {
      int width = type.base() == DataType.DECIMAL ? type.width() - 1 : type.length();
      return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
    return digits;
  }

  public static byte[] bytes(Object value, Type type) {
    if (value instanceof byte[] bytes) {
      return bytes;
    }
    if (type.base() == DataType.BIT) {
      byte[] all = ByteBuffer.allocate(8).putLong(((Number) value).longValue()).array();
      return Arrays.copyOfRange(all, 8 - (type.length() + 7) / 8, 8);
    }
    boolean narrow = type.collation().name().startsWith("latin1");
    return text(value, type).getBytes(narrow ? ISO_8859_1 : UTF_8);
  }

  /** The value written as SQL, on one line. */
  public static String literal(@Nullable Object value, Type type) {
    if (value == null) {
      return "NULL";
    }
    if (value instanceof byte[] bytes) {
      return "X'" + HexFormat.of().withUpperCase().formatHex(bytes) + "'";
    }
    if (value instanceof Number) {
      return type.family() == TypeFamily.INTEGER
          ? value.toString()
          : text(value, type.withUnsigned(false));
    }
    return "'"
        + text(value, type)
            .replace("\\", "\\\\")
            .replace("'", "''")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\0", "\\0")
        + "'";
  }

  /** A name in backticks. */
  public static String identifier(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  /** A text in quotes for a message, cut short if it is long. */
  public static String quoted(String text) {
    return "'" + (text.length() > 64 ? text.substring(0, 61) + "..." : text) + "'";
  }

  /** Rounds a quotient to its type's scale, as MySQL does when it puts it in a derived table. */
  public static @Nullable Object roundToScale(@Nullable Object value, Type type) {
    return value instanceof BigDecimal decimal
        ? decimal.setScale(type.scale(), RoundingMode.HALF_UP)
        : value;
  }

  /** An object that equals another's exactly when two values of this type are equal. */
  public static Object key(Object value, Type type) {
    if (value instanceof String text) {
      return type.collation().key(text);
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.setScale(type.scale(), RoundingMode.HALF_UP);
    }
    if (value instanceof byte[] bytes) {
      return new String(bytes, ISO_8859_1);
    }
    return value instanceof Double real ? (Object) (real + 0.0) : value;
  }

  /** The order of ORDER BY: NULL first, and an ENUM by the place of its member. */
  public static Comparator<@Nullable Object> order(Type type) {
    ValueComparison comparison = ValueComparison.of(type, type.hasMembers() ? Type.BIGINT : type);
    return Comparator.nullsFirst(
        type.hasMembers()
            ? Comparator.comparingLong(value -> EnumMembers.number((String) value, type))
            : comparison.order());
  }

  /** The value in another type, without regard to that type's length or range. */
  public static @Nullable Object convert(@Nullable Object value, Type from, Type to) {
    return value == null ? null : convert(value, from, to, WarningListener.IGNORE);
  }

  public static @Nullable Object convert(
      Object value, Type from, Type to, WarningListener warnings) {
    return switch (to.family()) {
      case NULL -> null;
      case INTEGER ->
          value instanceof Long ? value : Numbers.integer(Numbers.toWhole(value, from, warnings));
      case DECIMAL -> Numbers.toDecimal(value, from, warnings);
      case DOUBLE -> Numbers.toDouble(value, from, warnings);
      case TEXT -> text(value, from);
      case BYTES -> bytes(value, from);
      case DATE_TIME -> {
        DateTime moment = Temporals.toDateTime(value, from, warnings);
        yield moment != null && to.base() == DataType.DATE ? moment.at(0) : moment;
      }
      case TIME -> Temporals.toTime(value, from, warnings);
    };
  }
}
