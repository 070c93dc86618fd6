package org.lectern.grader.runtime.database.mysql.plan;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.value.Values;

/**
 * Builds the keys by which rows are joined and grouped. They are equal when the values are in
 * MySQL.
 */
public final class MatchKeys {
  /** The most digits that always fit a long. */
  private static final int LONG_DIGITS = 18;

  /** Stands for NULL, which equals itself in GROUP BY. */
  private static final Object NULL = new Object();

  private MatchKeys() {}

  /** The key of these values. NULL equals NULL, as in GROUP BY. */
  public static Object of(List<Scalar> scalars, @Nullable Object[] row, WorkBudget work) {
    Object[] parts = new Object[scalars.size()];
    for (int i = 0; i < parts.length; i++) {
      Scalar scalar = scalars.get(i);
      Object value = scalar.evaluate(row);
      parts[i] = value == null ? NULL : Values.key(value, scalar.type());
    }
    return combine(parts, work);
  }

  /** One key from those of single values. It takes over the array. */
  static Object combine(Object[] parts, WorkBudget work) {
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof String text) {
        work.spend(text.length() / 8);
      } else if (parts[i] instanceof BigDecimal whole
          && whole.scale() == 0
          && whole.precision() <= LONG_DIGITS) {
        parts[i] = whole.longValue();
      }
    }
    return parts.length == 1 ? parts[0] : Arrays.asList(parts);
  }
}
