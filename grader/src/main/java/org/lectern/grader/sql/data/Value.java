package org.lectern.grader.sql.data;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.value.Type;
import org.lectern.grader.mysql.value.Values;

/**
 * What one cell holds.
 *
 * @param stored the engine's form
 * @param text as the MySQL client prints it
 * @param key equal for exactly the values that a unique key holds to be the same
 */
public record Value(@Nullable Object stored, @Nullable String text, Object key) {
  public static final Value NULL = new Value(null, null, new Object());

  static Value of(@Nullable Object stored, Type type) {
    return stored == null
        ? NULL
        : new Value(stored, Values.text(stored, type), Values.key(stored, type));
  }

  public boolean isNull() {
    return stored == null;
  }

  /** What the engine stores for a row. */
  public static @Nullable Object[] stored(Value[] row) {
    @Nullable Object[] stored = new Object[row.length];
    for (int i = 0; i < row.length; i++) {
      stored[i] = row[i].stored;
    }
    return stored;
  }
}
