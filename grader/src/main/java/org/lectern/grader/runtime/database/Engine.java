package org.lectern.grader.runtime.database;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.syntax.Expression;

/**
 * Where SQL runs. Work is counted in steps, not in time, so that a verdict never depends on load.
 */
public interface Engine {
  /** The most steps that one statement may take. A step is roughly one row looked at once. */
  long STEP_LIMIT = 20_000_000;

  /** The limit for a sample of this many rows: {@link #STEP_LIMIT} again for each 10,000. */
  static long stepLimit(int sampleRows) {
    return STEP_LIMIT * (1 + sampleRows / 10_000);
  }

  Dialect dialect();

  /** Opens a session with one empty database. The session need not be closed. */
  SqlSession open(String database);

  /**
   * As {@link #open}, but with what a {@link SqlSession#dump} holds, in the dialect that it was
   * made in.
   */
  SqlSession load(String database, String dump);

  /** Opens a console in the state that {@link ConsoleSession#save} gave, or a new one for "". */
  ConsoleSession openConsole(String state);

  /** Compiles an expression that has no subquery, over one row of a table or over no row. */
  RowExpression compile(Expression expression, @Nullable TableDefinition table);
}
