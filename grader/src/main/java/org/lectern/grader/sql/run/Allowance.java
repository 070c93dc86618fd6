package org.lectern.grader.sql.run;

import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.plan.Work;

/**
 * The work that one answer may do on all datasets together. It is counted in the engine's steps, so
 * that a slow answer gets the same verdict on a busy machine.
 */
public final class Allowance {
  private static final long STEPS = 3 * Work.DEFAULT_BUDGET;

  private long spent;

  /** The same program, which passes a limit once the allowance is used up. */
  public Program charged(Program program) {
    return new Program(
        program.script(),
        data -> {
          if (spent > STEPS) {
            return Outcome.failed(
                MySqlError.limit(
                    "This answer passed the limit of "
                        + STEPS
                        + " steps of work on all the test data, and would take too much time."),
                0);
          }
          Outcome outcome = program.run(data);
          spent += outcome.steps();
          return outcome;
        });
  }
}
