package org.lectern.grader.kind.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.shared.compare.CodeConstants;
import org.lectern.grader.kind.shared.compare.Discrepancy;
import org.lectern.grader.kind.shared.compare.SolutionComparison;
import org.lectern.grader.runtime.junit.TestOutcome;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;

/** The tests and the comparison, run on one answer. A test may have a weight; all else weighs 1. */
final class JavaAssessment {
  private final List<TestOutcome> outcomes;
  private final List<TestResult> results = new ArrayList<>();
  private @Nullable Discrepancy discrepancy;

  /**
   * Runs the tests and the comparison.
   *
   * @throws MissingMemberException if the answer lacks something without which nothing can pass
   */
  JavaAssessment(JavaSolution solution, BuiltAnswer answer) {
    TestRunner.Results tests = solution.runTests(answer);
    outcomes = tests.outcomes();
    outcomes.forEach(outcome -> results.add(outcome.result()));
    results.addAll(tests.checks());
    discrepancy = tests.discrepancy();
    SolutionComparison comparison = solution.comparison();
    if (comparison == null || discrepancy != null) {
      return;
    }
    if (first(Status.LIMIT).isPresent()) {
      results.add(new TestResult(comparison.name(), false, "This test did not run."));
      return;
    }
    try {
      discrepancy =
          comparison.compare(answer.program(), CodeConstants.of(answer.tokens())).orElse(null);
    } catch (MissingMemberException missing) {
      if (first(Status.CORRECT).isEmpty()) {
        throw missing;
      }
      discrepancy =
          new Discrepancy(Status.INCORRECT, String.valueOf(missing.getMessage()), null, "", null);
    }
    results.add(new TestResult(comparison.name(), discrepancy == null, ""));
  }

  /** Says what passes and what fails. A counterexample is preferred, since it is the smallest. */
  Verdict verdict() {
    if (passes() == results.size()) {
      return new Verdict(Status.CORRECT, 1, praise(), null, "", null, results);
    }
    Discrepancy shown = discrepancy != null ? discrepancy : failedTest();
    String summary = tally() + shown.summary();
    return new Verdict(
        shown.status(),
        score(),
        summary,
        shown.counterexample(),
        shown.advice(),
        shown.position(),
        results);
  }

  /** The results begin with the tests' outcomes. */
  private double score() {
    double earned = 0;
    double possible = 0;
    for (int i = 0; i < results.size(); i++) {
      double weight = i < outcomes.size() ? outcomes.get(i).weight() : 1;
      earned += results.get(i).passed() ? weight : 0;
      possible += weight;
    }
    return earned / possible;
  }

  private Discrepancy failedTest() {
    TestOutcome failed = first(Status.LIMIT).or(() -> first(Status.INCORRECT)).orElseThrow();
    if (!failed.message().isEmpty()) {
      String summary = "The test \"" + failed.name() + "\" fails. " + failed.message();
      return new Discrepancy(failed.status(), summary, null, failed.advice(), failed.position());
    }
    String how =
        failed.status() == Status.LIMIT ? "passed the limit on time, memory or output." : "fails.";
    String advice = "Read the task again, and try the cases at its edges.";
    return new Discrepancy(
        failed.status(), "A hidden test " + how, null, advice, failed.position());
  }

  private long passes() {
    return results.stream().filter(TestResult::passed).count();
  }

  private String praise() {
    if (outcomes.isEmpty()) {
      return "Correct. Your code does what the task asks.";
    }
    return results.size() == 1
        ? "Correct. The test passes."
        : "Correct. All " + results.size() + " tests pass.";
  }

  private String tally() {
    long passed = outcomes.stream().filter(TestOutcome::passed).count();
    if (passed == 0) {
      return "";
    }
    if (passed == outcomes.size()) {
      return "Your code passes the tests, but there is more to the task. ";
    }
    return "Your code passes " + passes() + " of " + results.size() + " tests. ";
  }

  private Optional<TestOutcome> first(Status status) {
    return outcomes.stream().filter(outcome -> outcome.status() == status).findFirst();
  }
}
