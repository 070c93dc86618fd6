package org.lectern.grader.kind.sql.run;

import org.lectern.grader.runtime.database.error.SqlError;

/**
 * The work that one answer may do on all datasets together. It is counted in the engine's steps, so
 * that a slow answer gets the same verdict on a busy machine.
 */
public final class WorkAllowance {
  private final long steps;
  private long spent;

  public WorkAllowance(ExerciseDatabase database) {
    steps = 3 * database.stepLimit();
  }

  /** Wraps a script so that it fails with a limit once the allowance is used up. */
  public PreparedScript charged(PreparedScript prepared) {
    return new PreparedScript(
        prepared.script(),
        data -> {
          if (spent > steps) {
            return SqlOutcome.failed(
                SqlError.limit(
                    "This answer passed the limit of "
                        + steps
                        + " steps of work on all the test data, and would take too much time."),
                0);
          }
          SqlOutcome outcome = prepared.run(data);
          spent += outcome.steps();
          return outcome;
        });
  }
}
