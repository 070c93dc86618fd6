package org.lectern.grader.verdict;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.VisibleText;

/**
 * The judgement of one answer. All text is plain, and may quote the learner.
 *
 * @param score from 0 to 1
 * @param summary what works and what differs
 * @param advice one next step, or empty
 * @param position the place in the answer that the summary is about
 * @param tests each test of the exercise, in order; empty for a kind without tests
 */
public record Verdict(
    Status status,
    double score,
    String summary,
    @Nullable Counterexample counterexample,
    String advice,
    @Nullable Position position,
    List<TestResult> tests) {

  /** Writes invisible characters as their code points. */
  public Verdict {
    summary = VisibleText.of(summary);
    advice = VisibleText.of(advice);
  }

  /** A verdict without evidence: full marks if correct, and otherwise none. */
  public static Verdict of(Status status, String summary) {
    return new Verdict(
        status, status == Status.CORRECT ? 1 : 0, summary, null, "", null, List.of());
  }

  /** The verdict on an answer that could not be run. */
  public static Verdict of(Failure failure) {
    return new Verdict(
        failure.status(), 0, failure.message(), null, "", failure.position(), List.of());
  }

  /** This verdict with another next step. */
  public Verdict withAdvice(String other) {
    return new Verdict(status, score, summary, counterexample, other, position, tests);
  }

  /** The whole text that a learner reads: summary, evidence, next step. */
  public String feedback() {
    return Stream.of(summary, counterexample == null ? "" : counterexample.text(), advice)
        .filter(part -> !part.isBlank())
        .collect(Collectors.joining("\n\n"));
  }
}
