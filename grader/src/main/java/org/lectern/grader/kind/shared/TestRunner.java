package org.lectern.grader.kind.shared;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.shared.compare.Discrepancy;
import org.lectern.grader.runtime.junit.TestEnvironment;
import org.lectern.grader.runtime.junit.TestFile;
import org.lectern.grader.runtime.junit.TestOutcome;
import org.lectern.grader.runtime.junit.TestSuite;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.verdict.TestResult;

/** How a kind runs {@code tests.jsh} on an answer. */
public interface TestRunner {
  /** Adds nothing to the tests. */
  TestRunner PLAIN = new TestRunner() {};

  /**
   * How the tests went.
   *
   * @param checks the kind's own checks, each of which counts as one more test
   * @param discrepancy what those checks found
   */
  record Results(
      List<TestOutcome> outcomes, List<TestResult> checks, @Nullable Discrepancy discrepancy) {
    public Results(List<TestOutcome> outcomes) {
      this(outcomes, List.of(), null);
    }
  }

  /** Import statements that the tests get in addition to the usual ones. */
  default String imports() {
    return "";
  }

  /** Refuses a {@code tests.jsh} that the kind cannot judge by. */
  default void check(TestFile file) {}

  /** Tells the runner of the solution and its tests, once they are compiled. */
  default void noteSolution(TestSuite tests, CompiledProgram program, List<JavaToken> tokens) {}

  /** Runs the tests on an answer, whose own code has these tokens. */
  default Results run(TestSuite tests, CompiledProgram answer, List<JavaToken> tokens) {
    return new Results(tests.run(answer, TestEnvironment.NONE, () -> TestEnvironment.NONE));
  }
}
