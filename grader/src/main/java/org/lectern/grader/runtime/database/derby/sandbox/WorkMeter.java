package org.lectern.grader.runtime.database.derby.sandbox;

import java.lang.management.ManagementFactory;
import org.apache.derby.shared.common.error.StandardException;
import org.apache.derby.shared.common.reference.SQLState;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.error.SqlError;

/** Limits the work and memory of Derby's statements. It counts steps, so load changes nothing. */
public final class WorkMeter {
  public static final int MOST_RESULT_ROWS = 50_000;

  private static final long MOST_CHARACTERS = 32_000_000;
  private static final int STEPS_PER_ROW = 4;
  private static final int ROWS_BETWEEN_CHECKS = 1024;

  /** For work that no step counts, such as the rows that a scan passes over. */
  private static final long MOST_PROCESSOR_NANOS = 4_000_000_000L;

  private static final double MOST_OF_THE_HEAP = 0.75;

  private long budget = Engine.STEP_LIMIT;
  private long rows;
  private long keptRows;
  private long keptCharacters;
  private long processorStart;

  WorkMeter() {}

  /** Starts to count a statement, which may take {@link Engine#STEP_LIMIT} steps. */
  public void begin() {
    begin(Engine.STEP_LIMIT);
  }

  public void begin(long steps) {
    budget = steps;
    rows = 0;
    keptRows = 0;
    keptCharacters = 0;
  }

  /** The steps since {@link #begin}. */
  public long spent() {
    return rows * STEPS_PER_ROW;
  }

  /** Counts a row of a result that the caller keeps, and throws a SqlError past the limit. */
  public void keepRow(@Nullable Object[] row) {
    for (Object value : row) {
      keptCharacters +=
          value instanceof String text
              ? text.length()
              : value instanceof byte[] bytes ? bytes.length : 0;
    }
    if (++keptRows > MOST_RESULT_ROWS) {
      throw limit(
          "The result passed the limit of %d rows. Is a join missing its condition?"
              .formatted(MOST_RESULT_ROWS));
    } else if (keptCharacters > MOST_CHARACTERS) {
      throw limit("This statement passed the memory limit: it builds too much text.");
    }
  }

  /** Counts a row that one of Derby's operators has made. */
  void countRow() throws StandardException {
    rows++;
    boolean check = rows % ROWS_BETWEEN_CHECKS == 0;
    if (spent() > budget || (check && isOutOfTime())) {
      throw stop(
          "This statement passed the limit of "
              + budget
              + " steps of work, and would take too much time. Is a join missing its condition?");
    } else if (check && isOutOfMemory()) {
      throw stop(
          "This statement passed the memory limit: it builds too many rows along the way. Is a join missing its condition?");
    }
  }

  /** The exception that makes Derby undo the running statement, and go on. */
  static StandardException stop(String sentence) {
    return StandardException.newException(
        SQLState.LANG_STATEMENT_CANCELLED_OR_TIMED_OUT, limit(sentence));
  }

  static SqlError limit(String sentence) {
    return SqlError.limit("XCL52", sentence);
  }

  /** The clock starts at the first check, so that a small statement never reads it. */
  private boolean isOutOfTime() {
    long now = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    if (rows == ROWS_BETWEEN_CHECKS) {
      processorStart = now;
    }
    return now - processorStart > MOST_PROCESSOR_NANOS;
  }

  private static boolean isOutOfMemory() {
    if (heapInUse() < MOST_OF_THE_HEAP + 0.1) {
      return false;
    }
    System.gc();
    return heapInUse() > MOST_OF_THE_HEAP;
  }

  private static double heapInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
