package org.lectern.grader.kind.javascript;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.javascript.source.JavaScriptSource;
import org.lectern.grader.runtime.browser.simulated.ScriptLimitException;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;

/** Turns the results of an answer's tests into its verdict. */
record JavaScriptFeedback(JavaScriptSource answer) {
  /** After a brace, {@code while} may be the end of a {@code do} loop. */
  private static final Pattern EMPTY_LOOP =
      Pattern.compile(
          "(?<!\\} ?)\\b(while|for)\\s*+\\(([^()]++|\\([^()]*+\\)){0,50}+\\)\\s*+(;|\\{\\s*+\\})");

  private static final int MAX_STEPS_SHOWN = 12;

  Verdict on(List<JavaScriptTestRun.Result> results) {
    for (JavaScriptTestRun.Result result : results) {
      Failure limit = limitIn(result);
      if (limit != null) {
        return result.test().hidden()
            ? Verdict.of(
                Status.LIMIT,
                "In a hidden test, your code passed a limit on steps, depth or output.")
            : new Verdict(
                Status.LIMIT, 0, limit.message(), stepsOf(result), "", limit.position(), List.of());
      }
    }
    List<JavaScriptTestRun.Result> failed =
        results.stream().filter(it -> !it.outcome().passed()).toList();
    // A test that met a gap in the simulated browser proves nothing against the answer.
    List<JavaScriptTestRun.Result> proofs =
        failed.stream().filter(it -> it.missingFeature() == null).toList();
    if (failed.isEmpty()) {
      String summary =
          results.size() == 1 ? "The test passes." : "All " + results.size() + " tests pass.";
      return new Verdict(Status.CORRECT, 1, summary, null, "", null, listed(results, null));
    }
    if (proofs.isEmpty()) {
      return Verdict.of(unsupported(failed.get(0)));
    }
    JavaScriptTestRun.Result shown =
        proofs.stream().filter(it -> !it.test().hidden()).findFirst().orElse(null);
    return incorrect(results, results.size() - failed.size(), shown);
  }

  /** What ended a run without tests, if anything did. */
  @Nullable Failure failureIn(JavaScriptTestRun.Result result) {
    Failure limit = limitIn(result);
    ScriptOutcome.Thrown thrown = result.outcome().thrown();
    if (limit != null || thrown == null) {
      return limit;
    }
    return result.missingFeature() == null
        ? failure(Status.INCORRECT, thrown)
        : unsupported(result);
  }

  private Verdict incorrect(
      List<JavaScriptTestRun.Result> results,
      int passed,
      JavaScriptTestRun.@Nullable Result shown) {
    double score = (double) passed / results.size();
    String tally =
        results.size() == 1
            ? ""
            : passed + " of " + results.size() + " tests " + (passed == 1 ? "passes. " : "pass. ");
    if (shown == null) {
      String advice = "Read the task again for a case that the other tests leave out.";
      return new Verdict(
          Status.INCORRECT,
          score,
          tally + "A hidden test fails.",
          null,
          advice,
          null,
          listed(results, null));
    }
    ScriptOutcome outcome = shown.outcome();
    ScriptOutcome.Thrown thrown = outcome.thrown();
    String advice = thrown == null ? outcome.advice() : RuntimeErrors.advice(thrown, answer);
    String call = outcome.call();
    String summary = tally + "This test fails: " + shown.test().name();
    return new Verdict(
        Status.INCORRECT,
        score,
        call == null ? summary + "\n\n" + evidence(outcome).indent(2).stripTrailing() : summary,
        call == null ? null : new Counterexample(call, evidence(outcome), List.of(), List.of()),
        Objects.requireNonNullElse(advice, ""),
        thrown == null ? null : RuntimeErrors.position(thrown),
        listed(results, shown));
  }

  private @Nullable Failure limitIn(JavaScriptTestRun.Result result) {
    ScriptLimitException stopped = result.stopped();
    if (stopped != null) {
      int line =
          stopped.line() == ScriptLimitException.STEP_WITHOUT_LINE
              ? lineOfEmptyLoop()
              : stopped.line();
      return new Failure(
          Status.LIMIT,
          stopped.getMessage() + (line > 0 ? " It was on line " + line + "." : ""),
          line > 0 ? new Position(line, 1) : null);
    }
    ScriptOutcome.Thrown thrown = result.outcome().thrown();
    return thrown != null && RuntimeErrors.isLimit(thrown) ? failure(Status.LIMIT, thrown) : null;
  }

  private int lineOfEmptyLoop() {
    String code = answer.code();
    return EMPTY_LOOP
        .matcher(code)
        .results()
        .findFirst()
        .map(loop -> (int) code.substring(0, loop.start() + 1).lines().count())
        .orElse(0);
  }

  private Failure failure(Status status, ScriptOutcome.Thrown thrown) {
    String text = RuntimeErrors.describe(thrown) + " " + RuntimeErrors.advice(thrown, answer);
    return new Failure(status, text.strip(), RuntimeErrors.position(thrown));
  }

  private static Failure unsupported(JavaScriptTestRun.Result result) {
    ScriptOutcome.Thrown thrown = result.outcome().thrown();
    boolean hidden = result.test().hidden();
    return new Failure(
        Status.UNSUPPORTED,
        "Your code uses "
            + (hidden ? "a feature" : result.missingFeature())
            + ", which browsers have but Lectern's grader does not. This task can be done without it.",
        thrown == null || hidden ? null : RuntimeErrors.position(thrown));
  }

  private static @Nullable Counterexample stepsOf(JavaScriptTestRun.Result result) {
    List<String> steps = result.outcome().steps();
    return steps.isEmpty() ? null : new Counterexample("", numbered(steps), List.of(), List.of());
  }

  private static String evidence(ScriptOutcome outcome) {
    ScriptOutcome.Thrown thrown = outcome.thrown();
    return Stream.of(
            numbered(outcome.steps()),
            Objects.requireNonNullElse(outcome.evidence(), ""),
            thrown == null ? "" : RuntimeErrors.describe(thrown))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String numbered(List<String> steps) {
    return IntStream.range(Math.max(0, steps.size() - MAX_STEPS_SHOWN), steps.size())
        .mapToObj(i -> (steps.size() == 1 ? "" : i + 1 + ". ") + steps.get(i))
        .collect(Collectors.joining("\n"));
  }

  /** The verdict already holds the evidence for the test that is {@code shown}. */
  private static List<TestResult> listed(
      List<JavaScriptTestRun.Result> results, JavaScriptTestRun.@Nullable Result shown) {
    List<TestResult> tests = new ArrayList<>();
    int hidden = 0;
    for (JavaScriptTestRun.Result result : results) {
      ScriptOutcome outcome = result.outcome();
      tests.add(
          result.test().hidden()
              ? new TestResult("Hidden test " + ++hidden, outcome.passed(), "")
              : new TestResult(
                  result.test().name(),
                  outcome.passed(),
                  result.equals(shown) ? "" : evidence(outcome)));
    }
    return tests;
  }
}
