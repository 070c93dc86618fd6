package org.lectern.grader.runtime.database.derby.engine;

import java.sql.Timestamp;
import java.sql.Types;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Time;
import org.lectern.grader.runtime.database.value.Type;

/** Converts between Derby's types and values and the shared ones. */
final class DerbyTypes {
  static final Type BOOLEAN =
      new Type(DataType.BOOLEAN, 5, 0, false, false, List.of("false", "true"), Collation.BIN);

  private DerbyTypes() {}

  /** The type for one of {@link Types}. Derby compares texts by their exact characters. */
  static Type of(int jdbcType, int length, int scale) {
    return switch (jdbcType) {
      case Types.BOOLEAN -> BOOLEAN;
      case Types.SMALLINT -> Type.of(DataType.SMALLINT, 6, 0);
      case Types.INTEGER -> Type.INT;
      case Types.BIGINT -> Type.BIGINT;
      case Types.DECIMAL, Types.NUMERIC -> Type.decimal(length, scale);
      case Types.REAL -> Type.of(DataType.FLOAT, 12, Type.FLOATING);
      case Types.DOUBLE -> Type.DOUBLE;
      case Types.DATE -> Type.DATE;
      case Types.TIME -> Type.TIME;
      case Types.TIMESTAMP -> Type.DATETIME;
      default -> Type.of(stringType(jdbcType), length, Type.FLOATING).withCollation(Collation.BIN);
    };
  }

  private static DataType stringType(int jdbcType) {
    return switch (jdbcType) {
      case Types.CHAR -> DataType.CHAR;
      case Types.VARCHAR -> DataType.VARCHAR;
      case Types.LONGVARCHAR -> DataType.TEXT;
      case Types.BINARY -> DataType.BINARY;
      case Types.VARBINARY -> DataType.VARBINARY;
      case Types.LONGVARBINARY -> DataType.BLOB;
      case Types.BLOB -> DataType.LONGBLOB;
      default -> DataType.LONGTEXT;
    };
  }

  /** The type in Derby's SQL. */
  static String sql(Type type) {
    String length = "(" + type.length() + ")";
    return switch (type.base()) {
      case INT -> "INTEGER";
      case DECIMAL -> "DECIMAL(" + type.length() + "," + type.scale() + ")";
      case FLOAT -> "REAL";
      case DATETIME -> "TIMESTAMP";
      case CHAR, VARCHAR -> type.base() + length;
      case TEXT -> "LONG VARCHAR";
      case LONGTEXT -> "CLOB" + (type.length() == Integer.MAX_VALUE ? "" : length);
      case BINARY -> "CHAR" + length + " FOR BIT DATA";
      case VARBINARY -> "VARCHAR" + length + " FOR BIT DATA";
      case BLOB -> "LONG VARCHAR FOR BIT DATA";
      case LONGBLOB -> "BLOB" + (type.length() == Integer.MAX_VALUE ? "" : length);
      default -> type.base().name();
    };
  }

  /** Derby cannot sort or compare its long types. */
  static boolean isSortable(Type type) {
    return type.base().capacity() == 0;
  }

  /** Converts what JDBC gives, with a LOB as a String or as bytes. A CHAR loses its padding. */
  static @Nullable Object fromJdbc(@Nullable Object value, Type type) {
    if (value instanceof Integer integer) {
      return (long) integer;
    } else if (value instanceof Float real) {
      return (double) real;
    } else if (value instanceof Boolean truth) {
      return truth.toString();
    } else if (value instanceof java.sql.Date date) {
      return DateTime.of(date.toLocalDate());
    } else if (value instanceof Timestamp moment) {
      return DateTime.of(moment.toLocalDateTime());
    } else if (value instanceof java.sql.Time time) {
      return new Time(time.toLocalTime().toSecondOfDay() * Time.SECOND);
    }
    return value instanceof String text && type.base() == DataType.CHAR
        ? Collation.withoutTrailingSpaces(text)
        : value;
  }

  static @Nullable Object toJdbc(@Nullable Object value, Type type) {
    if (value instanceof DateTime moment && type.base() == DataType.DATE) {
      return java.sql.Date.valueOf(moment.toLocalDate());
    } else if (value instanceof DateTime moment) {
      return Timestamp.valueOf(
          moment.toLocalDate().atTime(LocalTime.ofNanoOfDay(moment.micros() * 1000)));
    } else if (value instanceof Time time) {
      return java.sql.Time.valueOf(LocalTime.ofSecondOfDay(time.micros() / Time.SECOND));
    }
    return value != null && type.base() == DataType.BOOLEAN ? (Object) value.equals("true") : value;
  }
}
