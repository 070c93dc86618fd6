package org.lectern.grader.kind.servlet;

import java.util.List;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.shared.TestRunner;
import org.lectern.grader.kind.shared.compare.Discrepancy;
import org.lectern.grader.runtime.browser.headless.BrowserEnvironment;
import org.lectern.grader.runtime.container.SiteDeployment;
import org.lectern.grader.runtime.junit.TestFile;
import org.lectern.grader.runtime.junit.TestOutcome;
import org.lectern.grader.runtime.junit.TestSuite;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.verdict.TestResult;

/** Runs the tests with browsers on the answer's site, and then the check of escaping. */
record ServletTestRunner(SiteDeployment deployment, boolean checksEscaping) implements TestRunner {
  @Override
  public String imports() {
    return BrowserEnvironment.IMPORTS;
  }

  @Override
  public void check(TestFile file) {
    if (file.isEmpty()) {
      throw new BrokenExerciseException(
          "tests.jsh: a servlet is judged by its tests, and there are none.");
    }
  }

  @Override
  public Results run(TestSuite tests, CompiledProgram answer) {
    BrowserEnvironment shown = new BrowserEnvironment(answer, deployment);
    List<TestOutcome> outcomes =
        tests.run(answer, shown, () -> new BrowserEnvironment(answer, deployment));
    if (!checksEscaping) {
      return new Results(outcomes);
    }
    // The check replays the tests' own steps, so it means little until they pass.
    if (!outcomes.stream().allMatch(TestOutcome::passed)) {
      String message = "This is checked once the other tests pass.";
      return new Results(
          outcomes, List.of(new TestResult(EscapingCheck.NAME, false, message)), null);
    }
    Discrepancy found = EscapingCheck.check(answer, shown.runs()).orElse(null);
    String message = found == null ? "" : found.summary().replaceFirst(":$", "");
    return new Results(
        outcomes, List.of(new TestResult(EscapingCheck.NAME, found == null, message)), found);
  }
}
