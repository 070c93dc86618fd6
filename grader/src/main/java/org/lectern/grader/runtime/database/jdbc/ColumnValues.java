package org.lectern.grader.runtime.database.jdbc;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Temporals;
import org.lectern.grader.runtime.database.value.Time;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;

/** Turns a value of a result into the Java class that a getter asks for. */
record ColumnValues(Object value, Type type) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  /** NULL is read as null, or as the zero of a primitive type. */
  static @Nullable Object read(@Nullable Object value, Type type, Class<?> wanted)
      throws SQLException {
    if (value == null) {
      return TypeMatcher.defaultValue(wanted);
    }
    Class<?> boxed = MethodType.methodType(wanted).wrap().returnType();
    return new ColumnValues(value, type).as(boxed == Object.class ? classOf(type) : boxed);
  }

  /** The class that {@code getObject} gives. */
  static Class<?> classOf(Type type) {
    return switch (type.base()) {
      case TINYINT -> type.length() == 1 && !type.unsigned() ? Boolean.class : Integer.class;
      case BIT -> type.length() == 1 ? Boolean.class : byte[].class;
      case SMALLINT, MEDIUMINT -> Integer.class;
      case INT -> type.unsigned() ? Long.class : Integer.class;
      case BIGINT -> type.unsigned() ? BigInteger.class : Long.class;
      case DECIMAL -> BigDecimal.class;
      case FLOAT -> Float.class;
      case DOUBLE -> Double.class;
      case DATE, YEAR -> java.sql.Date.class;
      case DATETIME -> LocalDateTime.class;
      case TIMESTAMP -> Timestamp.class;
      case TIME -> java.sql.Time.class;
      default -> type.family() == TypeFamily.BYTES ? byte[].class : String.class;
    };
  }

  private Object as(Class<?> wanted) throws SQLException {
    return switch (wanted.getName()) {
      case "java.lang.String" -> text();
      case "java.lang.Boolean" -> truth();
      case "java.lang.Byte" -> Byte.valueOf((byte) whole(Byte.SIZE, wanted));
      case "java.lang.Short" -> Short.valueOf((short) whole(Short.SIZE, wanted));
      case "java.lang.Integer" -> Integer.valueOf((int) whole(Integer.SIZE, wanted));
      case "java.lang.Long" -> Long.valueOf(whole(Long.SIZE, wanted));
      case "java.lang.Float" -> Float.valueOf(number().floatValue());
      case "java.lang.Double" -> Double.valueOf(number().doubleValue());
      case "java.math.BigDecimal" -> number();
      case "java.math.BigInteger" -> number().toBigInteger();
      case "java.time.LocalDate" -> moment().toLocalDate();
      case "java.time.LocalTime" -> moment().toLocalTime();
      case "java.time.LocalDateTime" -> moment();
      case "java.sql.Date" -> java.sql.Date.valueOf(moment().toLocalDate());
      case "java.sql.Time" -> java.sql.Time.valueOf(moment().toLocalTime());
      case "java.sql.Timestamp" -> Timestamp.valueOf(moment());
      case "[B" -> bytes();
      case "java.io.InputStream" -> new ByteArrayInputStream(bytes());
      case "java.io.Reader" -> new StringReader(text());
      case "java.sql.Blob" -> LargeObjectHandler.blob(bytes());
      case "java.sql.Clob", "java.sql.NClob" -> LargeObjectHandler.clob(text());
      default ->
          throw JdbcServer.unsupported("a way to read a column as " + wanted.getSimpleName());
    };
  }

  private String text() {
    // The driver reads a YEAR as its first day.
    String text = Values.text(value, type) + (type.base() == DataType.YEAR ? "-01-01" : "");
    RunBudget.text(text);
    return text;
  }

  /** A copy, since rows are shared with the sample. */
  private byte[] bytes() {
    byte[] bytes = Values.bytes(value, type);
    RunBudget.allocate(bytes.length, 1);
    return bytes.clone();
  }

  private Boolean truth() throws SQLException {
    if (value instanceof String word && word.matches("(?i)y|yes|t|true|n|no|f|false")) {
      return word.matches("(?i)[yt].*");
    }
    return number().signum() > 0 || number().compareTo(BigDecimal.ONE.negate()) == 0;
  }

  private BigDecimal number() throws SQLException {
    if (value instanceof Long whole) {
      return BigDecimal.valueOf(whole);
    }
    String text = text().strip();
    if (text.length() > 400 || !(text.isEmpty() || NUMBER.matcher(text).matches())) {
      throw unreadable("a number");
    }
    return text.isEmpty() ? BigDecimal.ZERO : new BigDecimal(text);
  }

  private long whole(int bits, Class<?> wanted) throws SQLException {
    BigInteger whole = number().toBigInteger();
    if (whole.bitLength() >= bits) {
      throw new SQLDataException(
          "Value '" + whole + "' is outside of valid range for type " + wanted.getName(), "22003");
    }
    return whole.longValue();
  }

  private LocalDateTime moment() throws SQLException {
    if (value instanceof Time time && time.micros() >= 0 && time.micros() < Time.DAY) {
      return LocalDate.EPOCH.atStartOfDay().plusNanos(time.micros() * 1000);
    }
    DateTime moment =
        value instanceof DateTime known
            ? known
            : Temporals.toDateTime(text(), Type.TEXT, (number, message) -> {});
    if (moment == null || value instanceof Time) {
      throw unreadable("a date or a time");
    } else if (!moment.isComplete()) {
      throw SqlExceptions.misuse("Zero date value prohibited");
    }
    return moment.toLocalDate().atStartOfDay().plusNanos(moment.micros() * 1000);
  }

  private SQLException unreadable(String what) {
    return new SQLDataException(
        "Cannot read " + Values.quoted(text()) + " as " + what + ".", "22018");
  }
}
