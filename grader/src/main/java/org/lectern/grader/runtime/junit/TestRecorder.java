package org.lectern.grader.runtime.junit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Disabled;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.guard.RunStopped;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.verdict.Status;

/** Gives each test its budget, and notes how it went. */
final class TestRecorder implements TestExecutionListener {
  private final TestScope scope;
  private final TestBudget budget;
  private final List<TestIdentifier> due = new ArrayList<>();
  private final Set<TestIdentifier> replaced = new HashSet<>();
  private final Map<TestIdentifier, TestOutcome> outcomes = new HashMap<>();
  private @Nullable TestNames names;
  private @Nullable TestIdentifier running;
  private @Nullable TestOutcome setUpFailure;
  private @Nullable RuntimeException fault;

  TestRecorder(TestScope scope, TestBudget budget) {
    this.scope = scope;
    this.budget = budget;
  }

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    names = new TestNames(plan);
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
      TestPlan plan = names().plan();
      for (var maker = plan.getParent(test);
          maker.isPresent();
          maker = plan.getParent(maker.get())) {
        replaced.add(maker.get());
      }
      due.add(test);
    }
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    if (!scope.allowsDisabled() && isDisabled(node)) {
      fault =
          new BrokenExerciseException(
              "tests.jsh: %s is switched off, so it would never run (%s). Switch it on, or remove it."
                  .formatted(node.getDisplayName(), reason)
                  .replaceAll("(\\$Answer\\.)?\\$Tests[.$]", ""));
    }
    skip(node, reason);
  }

  @Override
  public void executionStarted(TestIdentifier node) {
    running = node;
    scope.enter(node.getUniqueIdObject().getSegments().size() == 2);
    budget.open(scope.nextSeed());
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    RunStopped stop = RunBudget.stopped();
    Throwable thrown = result.getThrowable().orElse(stop);
    if (budget.isExhausted()) {
      return;
    }
    try {
      if (stop == null
          && thrown != null
          && result.getStatus() == TestExecutionResult.Status.ABORTED) {
        skip(node, String.valueOf(thrown.getMessage()));
      } else if (thrown != null || node.isTest()) {
        record(node, thrown);
      }
    } catch (IllegalStateException | BrokenExerciseException notTheAnswers) {
      // JUnit would swallow it.
      fault = notTheAnswers;
    }
    budget.open(scope.nextSeed());
  }

  /** Notes an error from outside JUnit, or one that JUnit does not survive. */
  void abort(Throwable thrown) {
    if (!budget.isExhausted()) {
      record(running, thrown);
    }
  }

  private void skip(TestIdentifier node, String reason) {
    for (TestIdentifier test : due) {
      if (test.getUniqueIdObject().hasPrefix(node.getUniqueIdObject())) {
        outcomes.putIfAbsent(
            test,
            TestOutcome.skipped(names().name(test), test.getUniqueId(), RunFailure.tidy(reason)));
      }
    }
  }

  private void record(@Nullable TestIdentifier node, @Nullable Throwable thrown) {
    String name = node == null ? TestNames.SETTING_UP : names().name(node);
    TestOutcome outcome =
        thrown == null ? TestOutcome.of(name, Status.CORRECT, "") : scope.explain(name, thrown);
    if (thrown != null && outcome.status() == Status.LIMIT) {
      budget.passedLimit(thrown);
    }
    if (node != null && (node.isTest() || (due.contains(node) && !replaced.contains(node)))) {
      outcomes.put(node, outcome);
    } else if (setUpFailure == null) {
      setUpFailure = outcome;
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
    // The tests that a method makes take its place.
    Map<MethodSource, List<TestIdentifier>> byMethod = new LinkedHashMap<>();
    due.forEach(
        test ->
            byMethod
                .computeIfAbsent(names().method(test).orElseThrow(), first -> new ArrayList<>())
                .add(test));
    byMethod.entrySet().stream()
        .sorted(Comparator.comparingInt(method -> scope.rank(method.getKey())))
        .flatMap(method -> method.getValue().stream())
        .filter(test -> !replaced.contains(test))
        .forEach(test -> all.add(outcome(test).weighing(names().weight(test))));
    return all;
  }

  private TestOutcome outcome(TestIdentifier test) {
    TestOutcome outcome = outcomes.get(test);
    return outcome != null
        ? outcome
        : TestOutcome.of(names().name(test), Status.INCORRECT, "This test did not run.");
  }

  private TestNames names() {
    return Objects.requireNonNull(names);
  }

  private static boolean isDisabled(TestIdentifier node) {
    TestSource source = node.getSource().orElse(null);
    return source instanceof MethodSource method
        ? AnnotationSupport.isAnnotated(method.getJavaMethod(), Disabled.class)
        : source instanceof ClassSource type
            && AnnotationSupport.isAnnotated(type.getJavaClass(), Disabled.class);
  }
}
