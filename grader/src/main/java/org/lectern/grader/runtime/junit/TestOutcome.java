package org.lectern.grader.runtime.junit;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;

/**
 * How one test went, with what the verdict needs if this is the failure that it shows.
 *
 * @param weight its share of the score, beside the other tests' weights
 * @param skipped the test's id, if an assumption or a condition kept it from running to its end
 */
public record TestOutcome(
    String name,
    Status status,
    String message,
    String advice,
    @Nullable Position position,
    double weight,
    @Nullable String skipped) {
  TestOutcome(
      String name, Status status, String message, String advice, @Nullable Position position) {
    this(name, status, message, advice, position, 1, null);
  }

  static TestOutcome of(String name, Status status, String message) {
    return new TestOutcome(name, status, message, "", null);
  }

  static TestOutcome skipped(String name, String id, String why) {
    return new TestOutcome(
        name, Status.INCORRECT, "This test was skipped for your code. " + why, "", null, 1, id);
  }

  TestOutcome orAdvise(String other) {
    return advice.isEmpty()
        ? new TestOutcome(name, status, message, other, position, weight, skipped)
        : this;
  }

  TestOutcome weighing(double other) {
    return new TestOutcome(name, status, message, advice, position, other, skipped);
  }

  /** Only whether it passed, under a neutral name. */
  TestOutcome hidden(int number) {
    return new TestOutcome("hidden test " + number, status, "", "", null, weight, skipped);
  }

  public boolean passed() {
    return status == Status.CORRECT;
  }

  public TestResult result() {
    return new TestResult(name, passed(), message);
  }
}
