package org.lectern.grader.kind.servlet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.servlet.compare.SiteComparison;
import org.lectern.grader.kind.shared.JavaOptions;
import org.lectern.grader.kind.shared.TestRunner;
import org.lectern.grader.kind.shared.compare.CodeConstants;
import org.lectern.grader.kind.shared.compare.Discrepancy;
import org.lectern.grader.runtime.browser.headless.BrowserEnvironment;
import org.lectern.grader.runtime.browser.headless.RecordedTest;
import org.lectern.grader.runtime.browser.headless.SiteTestRun;
import org.lectern.grader.runtime.container.SiteDeployment;
import org.lectern.grader.runtime.junit.TestFile;
import org.lectern.grader.runtime.junit.TestOutcome;
import org.lectern.grader.runtime.junit.TestSuite;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.verdict.TestResult;

/** Runs the tests with browsers on the answer's site, and then the checks that build on them. */
final class ServletTestRunner implements TestRunner {
  private record Solution(TestSuite tests, CompiledProgram program, CodeConstants spelt) {}

  private final Exercise exercise;
  private final JavaOptions options;
  private final SiteDeployment deployment;
  private @Nullable Solution solution;
  private @Nullable SiteComparison comparison;

  ServletTestRunner(Exercise exercise, SiteDeployment deployment) {
    this.exercise = exercise;
    this.options = exercise.options(JavaOptions.class);
    this.deployment = deployment;
  }

  SiteDeployment deployment() {
    return deployment;
  }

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
  public void noteSolution(TestSuite tests, CompiledProgram program, List<JavaToken> tokens) {
    solution = new Solution(tests, program, CodeConstants.of(tokens));
  }

  /** Works out what the solution does on generated requests. Only grading needs that. */
  void prepareComparison() {
    if (comparison == null && solution != null && options.requests() != null) {
      BrowserEnvironment shown = new BrowserEnvironment(solution.program(), deployment);
      runTests(solution.tests(), solution.program(), shown);
      if (options.checksEscaping()) {
        // Every answer's check needs the hashes and statements that this works out.
        EscapingCheck.check(solution.program(), shown.runs());
      }
      comparison =
          new SiteComparison(
              exercise, deployment, solution.program(), solution.spelt(), recorded(shown));
    }
  }

  List<String> warnings() {
    return comparison == null ? List.of() : comparison.warnings();
  }

  @Override
  public Results run(TestSuite tests, CompiledProgram answer, List<JavaToken> tokens) {
    BrowserEnvironment shown = new BrowserEnvironment(answer, deployment);
    List<TestOutcome> outcomes = runTests(tests, answer, shown);
    Map<String, Supplier<Optional<Discrepancy>>> checks = new LinkedHashMap<>();
    if (options.checksEscaping()) {
      checks.put(EscapingCheck.NAME, () -> EscapingCheck.check(answer, shown.runs()));
    }
    SiteComparison prepared = comparison;
    if (prepared != null) {
      checks.put(
          SiteComparison.NAME,
          () -> prepared.compare(answer, recorded(shown), CodeConstants.of(tokens)));
    }
    // The checks build on the tests' own steps, so they mean little until those pass.
    boolean passing = outcomes.stream().allMatch(TestOutcome::passed);
    List<TestResult> results = new ArrayList<>();
    Discrepancy found = null;
    for (Map.Entry<String, Supplier<Optional<Discrepancy>>> check : checks.entrySet()) {
      String message = "This is checked once the other tests pass.";
      if (passing) {
        found = check.getValue().get().orElse(null);
        passing = found == null;
        message = found == null ? "" : found.summary().replaceFirst(":$", "");
      }
      results.add(new TestResult(check.getKey(), passing, message));
    }
    return new Results(outcomes, results, found);
  }

  private List<TestOutcome> runTests(
      TestSuite tests, CompiledProgram program, BrowserEnvironment shown) {
    return tests.run(program, shown, () -> new BrowserEnvironment(program, deployment));
  }

  private static List<RecordedTest> recorded(BrowserEnvironment environment) {
    return environment.runs().stream().map(SiteTestRun::recorded).toList();
  }
}
