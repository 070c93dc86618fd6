package org.lectern.grader.runtime.database.mysql.storage;

import org.jspecify.annotations.Nullable;

/**
 * The values of one column between two bounds, both included. A bound is null when it is open, and
 * otherwise of the same family as the column, or any number for a numeric column.
 */
public record KeyRange(int column, @Nullable Object low, @Nullable Object high) {
  public static KeyRange equal(int column, Object value) {
    return new KeyRange(column, value, value);
  }
}
