package org.lectern.grader.sql.definition;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Counterexample;

/** How an answer's definitions differ from the solution's. */
public record Flaw(String summary, @Nullable Counterexample evidence, String advice) {
  /** For what the learner can see with SHOW or DESCRIBE. */
  static Flaw of(String difference, String advice) {
    return new Flaw("Your answer runs, but " + difference + ".", null, advice);
  }
}
