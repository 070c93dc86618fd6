package org.lectern.grader.runtime.database.value;

/** Types whose values have the same Java class. SQL's NULL is null in all of them. */
public enum TypeFamily {
  /** Always null. */
  NULL,
  /** A Long; a BigDecimal only for an unsigned value above the largest Long. */
  INTEGER,
  /** A BigDecimal, which after a division has more digits than its type shows. */
  DECIMAL,
  /** A Double. */
  DOUBLE,
  /** A String. */
  TEXT,
  /** A byte array. */
  BYTES,
  /** A {@link DateTime}, which for a DATE is at midnight. */
  DATE_TIME,
  /** A {@link Time}. */
  TIME
}
