package org.lectern.grader.runtime.database;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.Type;

/** A compiled expression, such as a CHECK, that computes a value from one row. */
public interface RowExpression {
  Type type();

  @Nullable Object evaluate(@Nullable Object[] row);
}
