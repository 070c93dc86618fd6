package org.lectern.grader.runtime.database.mysql.plan;

/** What LIMIT keeps. Neither number is negative. */
public record RowLimit(long offset, long count, boolean withTies) {
  public static final RowLimit ALL = new RowLimit(0, Long.MAX_VALUE, false);

  int start(int size) {
    return (int) Math.min(offset, size);
  }

  int end(int size) {
    return (int) Math.min(size, start(size) + Math.min(count, size));
  }

  /** Whether this many rows reach the limit. */
  public boolean isFilledBy(int size) {
    return size - offset >= count;
  }
}
