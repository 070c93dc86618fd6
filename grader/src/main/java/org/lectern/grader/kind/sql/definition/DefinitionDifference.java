package org.lectern.grader.kind.sql.definition;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Counterexample;

/** How an answer's definitions differ from the solution's. */
public record DefinitionDifference(
    String summary, @Nullable Counterexample evidence, String advice) {
  /** For what the learner can see with SHOW or DESCRIBE. */
  static DefinitionDifference of(String difference, String advice) {
    return new DefinitionDifference("Your answer runs, but " + difference + ".", null, advice);
  }
}
