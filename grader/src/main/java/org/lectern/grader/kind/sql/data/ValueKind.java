package org.lectern.grader.kind.sql.data;

import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;

/** Groups the column types by how their values are generated. */
public enum ValueKind {
  INTEGER,
  FRACTION,
  TEXT,
  /** ENUM and SET. */
  CHOICE,
  DATE,
  DATETIME,
  TIME,
  /**
   * BIT, for which only the sample's values are used; and JSON and shapes, which have sources of
   * their own.
   */
  OTHER;

  public static ValueKind of(Type type) {
    if (type.hasMembers()) {
      return CHOICE;
    }
    if (type.base() == DataType.BIT || type.isJson() || type.base().isSpatial()) {
      return OTHER;
    }
    return switch (type.family()) {
      case INTEGER -> INTEGER;
      case DECIMAL, DOUBLE -> FRACTION;
      case TEXT, BYTES -> TEXT;
      case DATE_TIME -> type.base() == DataType.DATE ? DATE : DATETIME;
      case TIME -> TIME;
      case NULL -> OTHER;
    };
  }

  public boolean isNumber() {
    return this == INTEGER || this == FRACTION;
  }

  public boolean isDate() {
    return this == DATE || this == DATETIME;
  }

  /** Whether columns of the two kinds can share values. */
  public boolean mixesWith(ValueKind other) {
    return this == other || (isNumber() && other.isNumber()) || (isDate() && other.isDate());
  }
}
