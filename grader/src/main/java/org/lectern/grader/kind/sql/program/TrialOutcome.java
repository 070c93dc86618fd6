package org.lectern.grader.kind.sql.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.runtime.database.error.SqlError;

/**
 * What a script's programs did in one trial. It ends at the first error.
 *
 * @param effect the last step's result sets, and the tables as the client sees them at the end
 * @param values the function's value, or the OUT values
 * @param early whether an error came before the last step
 * @param uncommitted whether changes are left in an open transaction
 * @param written the rows afterwards of the table that the last step wrote to
 */
record TrialOutcome(
    SqlOutcome effect,
    @Nullable ResultRows values,
    boolean early,
    boolean uncommitted,
    List<@Nullable Object[]> written) {
  @Nullable SqlError error() {
    return effect.error();
  }

  /** Whether it ended in a SIGNAL or a RESIGNAL, and not by accident. */
  boolean signalled() {
    SqlError error = error();
    return error != null && !error.items().isEmpty();
  }
}
