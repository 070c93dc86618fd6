package org.lectern.grader.java.junit;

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
import org.lectern.grader.java.guard.Budget;
import org.lectern.grader.java.guard.Folder;
import org.lectern.grader.java.guard.Stop;
import org.lectern.grader.java.jdbc.Server;
import org.lectern.grader.java.run.Console;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.verdict.Status;

/** Gives each test its budget and its console, and notes how it went. */
final class Recorder implements TestExecutionListener {
  private static final String SETTING_UP = "setting up";

  private final Links links;
  private final Console console;
  private final Failures failures;
  private final Set<TestIdentifier> due = new LinkedHashSet<>();
  private final Map<TestIdentifier, Finding> findings = new HashMap<>();
  private @Nullable TestIdentifier running;
  private @Nullable Finding setUpFailure;
  private @Nullable RuntimeException fault;
  private boolean exhausted;

  Recorder(Links links, Console console, Failures failures, boolean exhausted) {
    this.exhausted = exhausted;
    this.links = links;
    this.console = console;
    this.failures = failures;
  }

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    plan.getRoots().forEach(root -> addDue(plan, root));
  }

  private void addDue(TestPlan plan, TestIdentifier node) {
    // A factory or a template is due itself, until it has made a test.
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
        new ExerciseFault(
            "tests.jsh: %s is switched off, so it would never run (%s). Switch it on, or remove it."
                .formatted(node.getDisplayName(), reason)
                .replaceAll("(\\$Answer\\.)?\\$Tests[.$]", ""));
  }

  @Override
  public void executionStarted(TestIdentifier node) {
    running = node;
    links.startTest();
    console.attach("");
    Folder.empty();
    Server.reset();
    // One endless loop is enough to wait for.
    Budget.open(exhausted ? 0 : Budget.STEPS, 0);
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    Stop stop = Budget.stopped();
    Throwable thrown = result.getThrowable().orElse(stop);
    if (exhausted || (thrown == null && !node.isTest())) {
      return;
    }
    try {
      record(node, thrown);
    } catch (IllegalStateException | ExerciseFault notTheAnswers) {
      // JUnit would swallow it.
      fault = notTheAnswers;
    }
    Budget.open(exhausted ? 0 : Budget.STEPS, 0);
  }

  /** Notes an error from outside JUnit, or one that JUnit does not survive. */
  void abort(Throwable thrown) {
    if (!exhausted) {
      record(running, thrown);
    }
  }

  private void record(@Nullable TestIdentifier node, @Nullable Throwable thrown) {
    String name = node == null ? SETTING_UP : name(node);
    Finding finding =
        thrown == null
            ? Finding.of(name, Status.CORRECT, "")
            : failures
                .explain(name, thrown, links.evidence(), links.lastCall())
                .orAdvise(links.advice());
    exhausted = finding.status() == Status.LIMIT;
    if (node != null && node.isTest()) {
      findings.put(node, finding);
    } else {
      due.remove(node);
      setUpFailure = setUpFailure == null ? finding : setUpFailure;
    }
  }

  /** A finding for every test that was due, whether or not it ran. */
  List<Finding> findings() {
    if (fault != null) {
      throw fault;
    }
    List<Finding> all = new ArrayList<>();
    if (setUpFailure != null) {
      all.add(setUpFailure);
    }
    for (TestIdentifier test : due) {
      all.add(
          findings.getOrDefault(
              test, Finding.of(name(test), Status.INCORRECT, "This test did not run.")));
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
    StringBuilder words = new StringBuilder();
    for (char c : name.substring(0, name.length() - 2).toCharArray()) {
      words.append(Character.isUpperCase(c) ? " " : "").append(c == '_' ? ' ' : c);
    }
    return words.toString().strip().toLowerCase(Locale.ROOT);
  }
}
