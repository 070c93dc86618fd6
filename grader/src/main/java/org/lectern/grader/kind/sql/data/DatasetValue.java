package org.lectern.grader.kind.sql.data;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/**
 * What one cell holds.
 *
 * @param stored the engine's form
 * @param text as the MySQL client prints it
 * @param key equal for exactly the values that a unique key holds to be the same
 */
public record DatasetValue(@Nullable Object stored, @Nullable String text, Object key) {
  public static final DatasetValue NULL = new DatasetValue(null, null, new Object());

  static DatasetValue of(@Nullable Object stored, Type type) {
    return stored == null
        ? NULL
        : new DatasetValue(stored, Values.text(stored, type), Values.key(stored, type));
  }

  public boolean isNull() {
    return stored == null;
  }

  /** What the engine stores for a row. */
  public static @Nullable Object[] stored(DatasetValue[] row) {
    @Nullable Object[] stored = new Object[row.length];
    for (int i = 0; i < row.length; i++) {
      stored[i] = row[i].stored;
    }
    return stored;
  }
}
