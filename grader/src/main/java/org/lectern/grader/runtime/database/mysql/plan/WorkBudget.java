package org.lectern.grader.runtime.database.mysql.plan;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.error.SqlError;

/** Limits a statement's work and memory. It counts steps, so a verdict never depends on load. */
public final class WorkBudget {
  public static final int MOST_RESULT_ROWS = 50_000;

  /** The most characters that a statement may compute and keep. */
  private static final long MOST_CHARACTERS = 32_000_000;

  /** The most values that one stage of a query may hold. A large sample doubles it. */
  private static final long MOST_HELD = 8_000_000;

  private static final int STEPS_PER_KEY = 4;

  private long budget = Engine.STEP_LIMIT;
  private int sampleRows;
  private long spent;
  private long characters;
  private long run;
  private long runs;
  private boolean tied;

  public void setBudget(long steps) {
    budget = steps;
  }

  /** Raises the limits to suit a sample of this many rows. */
  public void scaleTo(int rows) {
    sampleRows = rows;
    budget = Engine.stepLimit(rows);
  }

  public void copyLimitsFrom(WorkBudget other) {
    budget = other.budget;
    sampleRows = other.sampleRows;
  }

  public int mostResultRows() {
    return Math.max(MOST_RESULT_ROWS, 2 * sampleRows);
  }

  public long budget() {
    return budget;
  }

  public long spent() {
    return spent;
  }

  /** Starts a run of a statement: resets the counts, and makes cached rows stale. */
  public void begin() {
    spent = 0;
    characters = 0;
    tied = false;
    run = ++runs;
  }

  /**
   * Starts a run inside the current one, on the same budget. Gives what {@link #endInner} needs.
   */
  public long beginInner() {
    long outer = run;
    run = ++runs;
    return outer;
  }

  public void endInner(long outer) {
    run = outer;
  }

  /** The number of the current run, by which caches know that they are stale. */
  public long run() {
    return run;
  }

  public void spend(long steps) {
    spent += steps;
    afford(0);
  }

  /** Refuses work that would pass the limit, before it is done. */
  void afford(long steps) {
    if (spent + steps > budget) {
      throw SqlError.limit(
          "This statement passed the limit of "
              + budget
              + " steps of work, and would take too much time. Is a join missing its condition?");
    }
  }

  /** Counts the cost of a hash table over this many keys. */
  void hash(long keys) {
    hold(keys, 20);
    spend(10 + STEPS_PER_KEY * keys);
  }

  /** Refuses a list of rows that has grown too large to keep. */
  public void hold(long rows, int width) {
    if (rows * (width + 4) > (budget > Engine.STEP_LIMIT ? 2 * MOST_HELD : MOST_HELD)) {
      throw SqlError.limit(
          "This statement passed the memory limit: it builds too many rows along the way. Is a join missing its condition?");
    }
  }

  /** Counts a computed value against the memory limit. Short texts count only as part of a row. */
  public void keep(@Nullable Object value) {
    int length =
        value instanceof String text
            ? text.length()
            : value instanceof byte[] bytes ? bytes.length : 0;
    if (length > 64) {
      characters += length;
      if (characters > MOST_CHARACTERS) {
        throw SqlError.limit("This statement passed the memory limit: it builds too much text.");
      }
    }
  }

  /** Notes that MySQL would have been free to give another result. */
  public void markTied() {
    tied = true;
  }

  public boolean isTied() {
    return tied;
  }
}
