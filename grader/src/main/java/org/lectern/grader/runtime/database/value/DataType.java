package org.lectern.grader.runtime.database.value;

/** MySQL's types, without their lengths. */
public enum DataType {
  NULL(TypeFamily.NULL),
  TINYINT(TypeFamily.INTEGER),
  SMALLINT(TypeFamily.INTEGER),
  MEDIUMINT(TypeFamily.INTEGER),
  INT(TypeFamily.INTEGER),
  BIGINT(TypeFamily.INTEGER),
  YEAR(TypeFamily.INTEGER),
  BIT(TypeFamily.INTEGER),
  DECIMAL(TypeFamily.DECIMAL),
  FLOAT(TypeFamily.DOUBLE),
  DOUBLE(TypeFamily.DOUBLE),
  CHAR(TypeFamily.TEXT),
  VARCHAR(TypeFamily.TEXT),
  TINYTEXT(TypeFamily.TEXT),
  TEXT(TypeFamily.TEXT),
  MEDIUMTEXT(TypeFamily.TEXT),
  LONGTEXT(TypeFamily.TEXT),
  /** MySQL's JSON: a text in one normal form, which is compared as {@link JsonOrder} says. */
  JSON(TypeFamily.TEXT),
  /** MariaDB's JSON: a LONGTEXT that is known to be JSON. */
  JSON_TEXT(TypeFamily.TEXT),
  ENUM(TypeFamily.TEXT),
  SET(TypeFamily.TEXT),
  /** The truth value of standard SQL, kept as one of the members "false" and "true". */
  BOOLEAN(TypeFamily.TEXT),
  /** The result of date arithmetic on a text. It is a text, but converts to a number as a date. */
  DATE_TEXT(TypeFamily.TEXT),
  BINARY(TypeFamily.BYTES),
  VARBINARY(TypeFamily.BYTES),
  TINYBLOB(TypeFamily.BYTES),
  BLOB(TypeFamily.BYTES),
  MEDIUMBLOB(TypeFamily.BYTES),
  LONGBLOB(TypeFamily.BYTES),
  /** A literal such as 0x41 or b'1'. It is bytes where a text is needed, and else a number. */
  HEX(TypeFamily.BYTES),
  /** A spatial value is bytes: a reference system's number, then the shape in well-known binary. */
  GEOMETRY(TypeFamily.BYTES),
  POINT(TypeFamily.BYTES),
  LINESTRING(TypeFamily.BYTES),
  POLYGON(TypeFamily.BYTES),
  MULTIPOINT(TypeFamily.BYTES),
  MULTILINESTRING(TypeFamily.BYTES),
  MULTIPOLYGON(TypeFamily.BYTES),
  GEOMETRYCOLLECTION(TypeFamily.BYTES),
  DATE(TypeFamily.DATE_TIME),
  DATETIME(TypeFamily.DATE_TIME),
  TIMESTAMP(TypeFamily.DATE_TIME),
  TIME(TypeFamily.TIME);

  private final TypeFamily family;

  DataType(TypeFamily family) {
    this.family = family;
  }

  public TypeFamily family() {
    return family;
  }

  /** How many bytes one of the TEXT or BLOB types holds; 0 for any other type. */
  public int capacity() {
    return switch (this) {
      case TINYTEXT, TINYBLOB -> 255;
      case TEXT, BLOB -> 65_535;
      case MEDIUMTEXT, MEDIUMBLOB -> 16_777_215;
      case LONGTEXT, LONGBLOB, JSON, JSON_TEXT -> Integer.MAX_VALUE;
      default -> isSpatial() ? Integer.MAX_VALUE : 0;
    };
  }

  public boolean isSpatial() {
    return compareTo(GEOMETRY) >= 0 && compareTo(GEOMETRYCOLLECTION) <= 0;
  }
}
