package org.lectern.grader.runtime.junit;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;

/** How one test went, with what the verdict needs if this is the failure that it shows. */
public record TestOutcome(
    String name, Status status, String message, String advice, @Nullable Position position) {

  static TestOutcome of(String name, Status status, String message) {
    return new TestOutcome(name, status, message, "", null);
  }

  TestOutcome orAdvise(String other) {
    return advice.isEmpty() ? new TestOutcome(name, status, message, other, position) : this;
  }

  public boolean passed() {
    return status == Status.CORRECT;
  }

  public TestResult result() {
    return new TestResult(name, passed(), message);
  }
}
