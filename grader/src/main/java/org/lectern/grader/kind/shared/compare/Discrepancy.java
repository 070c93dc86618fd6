package org.lectern.grader.kind.shared.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** What an answer does wrong, ready to go into a verdict. */
public record Discrepancy(
    Status status,
    String summary,
    @Nullable Counterexample counterexample,
    String advice,
    @Nullable Position position) {

  /** Takes the status and the position from the failure, if the run failed. */
  static Discrepancy of(
      @Nullable RunFailure failure, String summary, @Nullable Counterexample shown, String advice) {
    return failure == null
        ? new Discrepancy(Status.INCORRECT, summary, shown, advice, null)
        : new Discrepancy(failure.status(), summary, shown, advice, failure.position());
  }

  /** A counterexample that is only text. */
  public static Counterexample example(String source, String text) {
    return new Counterexample(source, text, List.of(), List.of());
  }
}
