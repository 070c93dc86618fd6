package org.lectern.grader.runtime.database.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The static type of a column or an expression.
 *
 * @param length an integer's display width, a decimal's precision, or a text's most characters
 * @param scale digits after the point, of a number or of seconds; or {@link #FLOATING}
 * @param members those of an ENUM or SET
 */
public record Type(
    DataType base,
    int length,
    int scale,
    boolean unsigned,
    boolean zerofill,
    List<String> members,
    Collation collation) {
  /** The scale of a value that shows as many decimals as it needs. */
  public static final int FLOATING = 39;

  public static final Type NULL = of(DataType.NULL, 0, 0);
  public static final Type BOOLEAN = of(DataType.INT, 1, 0);
  public static final Type INT = of(DataType.INT, 11, 0);
  public static final Type BIGINT = of(DataType.BIGINT, 21, 0);
  public static final Type UNSIGNED = of(DataType.BIGINT, 20, 0).withUnsigned(true);
  public static final Type DOUBLE = of(DataType.DOUBLE, 22, FLOATING);
  public static final Type TEXT = varchar(255);
  public static final Type BYTES = of(DataType.VARBINARY, 255, FLOATING);
  public static final Type JSON =
      of(DataType.JSON, Integer.MAX_VALUE, FLOATING).withCollation(Collation.BIN);
  public static final Type JSON_TEXT =
      of(DataType.JSON_TEXT, Integer.MAX_VALUE, FLOATING).withCollation(Collation.BIN);
  public static final Type DATE_TEXT = of(DataType.DATE_TEXT, 26, FLOATING);
  public static final Type DATE = of(DataType.DATE, 10, 0);
  public static final Type DATETIME = dateTime(0);
  public static final Type TIME = time(0);

  public static Type of(DataType base, int length, int scale) {
    return new Type(base, length, scale, false, false, List.of(), Collation.DEFAULT);
  }

  public static Type integer(int width) {
    return of(width > 9 ? DataType.BIGINT : DataType.INT, Math.min(width, 21), 0);
  }

  public static Type decimal(int precision, int scale) {
    int kept = Math.min(scale, 38);
    return of(DataType.DECIMAL, Math.max(Math.max(kept, 1), Math.min(precision, 65)), kept);
  }

  public static Type varchar(long length) {
    return of(DataType.VARCHAR, (int) Math.min(length, Integer.MAX_VALUE), FLOATING);
  }

  public static Type dateTime(int scale) {
    return of(DataType.DATETIME, scale == 0 ? 19 : 20 + Math.min(scale, 6), Math.min(scale, 6));
  }

  public static Type time(int scale) {
    return of(DataType.TIME, scale == 0 ? 10 : 11 + Math.min(scale, 6), Math.min(scale, 6));
  }

  public Type withUnsigned(boolean isUnsigned) {
    return new Type(base, length, scale, isUnsigned, false, members, collation);
  }

  public Type withoutZerofill() {
    return withUnsigned(unsigned);
  }

  public Type withCollation(Collation other) {
    return new Type(base, length, scale, unsigned, zerofill, members, other);
  }

  public TypeFamily family() {
    return base.family();
  }

  public boolean isNumber() {
    return isExact() || family() == TypeFamily.DOUBLE;
  }

  /** An integer or a decimal. */
  public boolean isExact() {
    return family() == TypeFamily.INTEGER || family() == TypeFamily.DECIMAL;
  }

  /** Text or bytes. */
  public boolean isString() {
    return family() == TypeFamily.TEXT || family() == TypeFamily.BYTES;
  }

  public boolean isJson() {
    return base == DataType.JSON || base == DataType.JSON_TEXT;
  }

  public boolean isTemporal() {
    return family() == TypeFamily.DATE_TIME || family() == TypeFamily.TIME;
  }

  /** Whether it is an ENUM, a SET or a BOOLEAN, whose values are texts that also have numbers. */
  public boolean hasMembers() {
    return base == DataType.ENUM || base == DataType.SET || base == DataType.BOOLEAN;
  }

  /** The type that a value of this one has in arithmetic. */
  public Type numeric() {
    if (isTemporal()) {
      int digits = base == DataType.DATE ? 8 : base == DataType.TIME ? 7 : 14;
      return scale == 0 ? integer(digits + 1) : decimal(digits + scale, scale);
    }
    if (base == DataType.HEX) {
      return UNSIGNED;
    }
    return isNumber() ? this : base == DataType.NULL ? of(DataType.DOUBLE, 17, 0) : DOUBLE;
  }

  /** The type of a column that is made to hold an expression of this type. */
  public Type storable() {
    if (base == DataType.VARCHAR && length > 512) {
      DataType large = length > 16_383 ? DataType.MEDIUMTEXT : DataType.TEXT;
      return of(large, large.capacity(), FLOATING).withCollation(collation);
    }
    return switch (base) {
      case NULL -> of(DataType.BINARY, 0, FLOATING);
      case DATE_TEXT -> varchar(length);
      case JSON_TEXT -> of(DataType.LONGTEXT, length, FLOATING).withCollation(collation);
      case HEX -> of(DataType.VARBINARY, length, FLOATING);
      default -> this;
    };
  }

  /** How many digits a number of this type can have before the point. */
  public int wholeDigits() {
    return switch (base) {
      case DECIMAL -> length - scale;
      case TINYINT -> 3;
      case YEAR -> 4;
      case SMALLINT -> 5;
      case MEDIUMINT -> unsigned ? 8 : 7;
      case INT -> Math.min(length, 10);
      case BIGINT -> Math.min(length, unsigned ? 20 : 19);
      default -> 20;
    };
  }

  /** The most characters that a value takes as text. */
  public int width() {
    return base == DataType.DECIMAL ? length + (scale > 0 ? 2 : 1) : length;
  }

  /** The least value of an integer type. */
  public BigDecimal minimum() {
    return unsigned
        ? BigDecimal.ZERO
        : new BigDecimal(BigInteger.ONE.shiftLeft(bits() - 1).negate());
  }

  /** The greatest value of an integer type. */
  public BigDecimal maximum() {
    return new BigDecimal(
        BigInteger.ONE.shiftLeft(unsigned ? bits() : bits() - 1).subtract(BigInteger.ONE));
  }

  private int bits() {
    return switch (base) {
      case TINYINT -> 8;
      case SMALLINT -> 16;
      case MEDIUMINT -> 24;
      case INT -> 32;
      case BIT -> length;
      default -> 64;
    };
  }

  /** The type as DESCRIBE shows it, such as "int(10) unsigned". */
  public String sql() {
    String size =
        switch (base) {
          case ENUM, SET ->
              members.stream()
                  .map(member -> "'" + member.replace("\\", "\\\\").replace("'", "''") + "'")
                  .collect(Collectors.joining(",", "(", ")"));
          case DECIMAL, FLOAT, DOUBLE -> scale == FLOATING ? "" : "(" + length + "," + scale + ")";
          case DATE, DATETIME, TIMESTAMP, TIME -> scale == 0 ? "" : "(" + scale + ")";
          default -> base.capacity() > 0 ? "" : "(" + length + ")";
        };
    boolean showsSign = unsigned && base != DataType.YEAR && base != DataType.BIT;
    return (base == DataType.JSON_TEXT ? DataType.LONGTEXT : base).name().toLowerCase(Locale.ROOT)
        + size
        + (showsSign ? " unsigned" : "")
        + (zerofill ? " zerofill" : "");
  }
}
