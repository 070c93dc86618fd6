package org.lectern.grader.runtime.junit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.guard.RunStopped;
import org.lectern.grader.runtime.jvm.run.StandardStreams;
import org.lectern.grader.verdict.Status;

/** Gives each test its budget and its console, and notes how it went. */
final class TestRecorder implements TestExecutionListener {
  private static final String SETTING_UP = "setting up";

  private final AnswerLinker linker;
  private final TestEnvironment environment;
  private final StandardStreams console;
  private final TestFailures failures;
  private final Set<TestIdentifier> due = new LinkedHashSet<>();
  private final Map<TestIdentifier, TestOutcome> outcomes = new HashMap<>();
  private @Nullable TestIdentifier running;
  private @Nullable TestOutcome setUpFailure;
  private @Nullable RuntimeException fault;
  private boolean exhausted;

  TestRecorder(
      AnswerLinker linker,
      TestEnvironment environment,
      StandardStreams console,
      TestFailures failures,
      boolean exhausted) {
    this.exhausted = exhausted;
    this.linker = linker;
    this.environment = environment;
    this.console = console;
    this.failures = failures;
  }

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    plan.getRoots().forEach(root -> addDue(plan, root));
  }

  private void addDue(TestPlan plan, TestIdentifier node) {
    // A factory or a template counts as a test until it has made one.
    if (node.getSource().orElse(null) instanceof MethodSource) {
      due.add(node);
    }
    plan.getChildren(node).forEach(child -> addDue(plan, child));
  }

  @Override
  public void dynamicTestRegistered(TestIdentifier test) {
    if (test.isTest()) {
      due.removeIf(maker -> test.getUniqueIdObject().hasPrefix(maker.getUniqueIdObject()));
      due.add(test);
    }
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    fault =
        new BrokenExerciseException(
            "tests.jsh: %s is switched off, so it would never run (%s). Switch it on, or remove it."
                .formatted(node.getDisplayName(), reason)
                .replaceAll("(\\$Answer\\.)?\\$Tests[.$]", ""));
  }

  @Override
  public void executionStarted(TestIdentifier node) {
    running = node;
    environment.beforeEach();
    linker.startTest();
    console.attach("");
    MemoryFolder.empty();
    JdbcServer.reset();
    // One endless loop is enough to wait for.
    RunBudget.open(exhausted ? 0 : RunBudget.STEPS, 0);
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    RunStopped stop = RunBudget.stopped();
    Throwable thrown = result.getThrowable().orElse(stop);
    if (exhausted || (thrown == null && !node.isTest())) {
      return;
    }
    try {
      record(node, thrown);
    } catch (IllegalStateException | BrokenExerciseException notTheAnswers) {
      // JUnit would swallow it.
      fault = notTheAnswers;
    }
    RunBudget.open(exhausted ? 0 : RunBudget.STEPS, 0);
  }

  /** Notes an error from outside JUnit, or one that JUnit does not survive. */
  void abort(Throwable thrown) {
    if (!exhausted) {
      record(running, thrown);
    }
  }

  private void record(@Nullable TestIdentifier node, @Nullable Throwable thrown) {
    String name = node == null ? SETTING_UP : name(node);
    String evidence = linker.evidence().isEmpty() ? environment.evidence() : linker.evidence();
    TestOutcome outcome =
        thrown == null
            ? TestOutcome.of(name, Status.CORRECT, "")
            : failures
                .explain(name, thrown, evidence, linker.lastCall())
                .orAdvise(environment.advice());
    exhausted = outcome.status() == Status.LIMIT;
    if (node != null && node.isTest()) {
      outcomes.put(node, outcome);
    } else {
      due.remove(node);
      setUpFailure = setUpFailure == null ? outcome : setUpFailure;
    }
  }

  /** An outcome for every test that was due, whether or not it ran. */
  List<TestOutcome> outcomes() {
    if (fault != null) {
      throw fault;
    }
    List<TestOutcome> all = new ArrayList<>();
    if (setUpFailure != null) {
      all.add(setUpFailure);
    }
    for (TestIdentifier test : due) {
      all.add(
          outcomes.getOrDefault(
              test, TestOutcome.of(name(test), Status.INCORRECT, "This test did not run.")));
    }
    return all;
  }

  /** Turns {@code findsTheLargest()} into words, and leaves a display name as it is. */
  private static String name(TestIdentifier node) {
    String name = node.getDisplayName();
    if (name.contains("$Tests")) {
      return SETTING_UP;
    }
    if (!name.endsWith("()") || name.contains(" ")) {
      return name;
    }
    String words = name.substring(0, name.length() - 2).replaceAll("_|(?=\\p{javaUpperCase})", " ");
    return words.strip().toLowerCase(Locale.ROOT);
  }
}
