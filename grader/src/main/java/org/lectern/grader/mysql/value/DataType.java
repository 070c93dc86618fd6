package org.lectern.grader.mysql.value;

/** MySQL's types, without their lengths. */
public enum DataType {
  NULL(Family.NULL),
  TINYINT(Family.INTEGER),
  SMALLINT(Family.INTEGER),
  MEDIUMINT(Family.INTEGER),
  INT(Family.INTEGER),
  BIGINT(Family.INTEGER),
  YEAR(Family.INTEGER),
  BIT(Family.INTEGER),
  DECIMAL(Family.DECIMAL),
  FLOAT(Family.DOUBLE),
  DOUBLE(Family.DOUBLE),
  CHAR(Family.TEXT),
  VARCHAR(Family.TEXT),
  TINYTEXT(Family.TEXT),
  TEXT(Family.TEXT),
  MEDIUMTEXT(Family.TEXT),
  LONGTEXT(Family.TEXT),
  ENUM(Family.TEXT),
  SET(Family.TEXT),
  /** What date arithmetic makes of a text: a text again, but a date among numbers. */
  DATE_TEXT(Family.TEXT),
  BINARY(Family.BYTES),
  VARBINARY(Family.BYTES),
  TINYBLOB(Family.BYTES),
  BLOB(Family.BYTES),
  MEDIUMBLOB(Family.BYTES),
  LONGBLOB(Family.BYTES),
  /** A literal such as 0x41 or b'1', which is bytes among texts and a number among numbers. */
  HEX(Family.BYTES),
  DATE(Family.DATE_TIME),
  DATETIME(Family.DATE_TIME),
  TIMESTAMP(Family.DATE_TIME),
  TIME(Family.TIME);

  private final Family family;

  DataType(Family family) {
    this.family = family;
  }

  public Family family() {
    return family;
  }

  /** How many bytes one of the TEXT or BLOB types holds; 0 for any other type. */
  public int capacity() {
    return switch (this) {
      case TINYTEXT, TINYBLOB -> 255;
      case TEXT, BLOB -> 65_535;
      case MEDIUMTEXT, MEDIUMBLOB -> 16_777_215;
      case LONGTEXT, LONGBLOB -> Integer.MAX_VALUE;
      default -> 0;
    };
  }
}
