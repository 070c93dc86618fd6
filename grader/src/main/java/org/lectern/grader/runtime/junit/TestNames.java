package org.lectern.grader.runtime.junit;

import java.util.Locale;
import java.util.Optional;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.lectern.grader.course.BrokenExerciseException;

/** Reads a test's name and weight from JUnit's plan. */
record TestNames(TestPlan plan) {
  static final String SETTING_UP = "setting up";
  private static final String WEIGHT = "weight:";
  private static final int MAX_NAME = 200;

  /** Turns {@code findsTheLargest()} into words, and leaves a display name as it is. */
  String name(TestIdentifier node) {
    String name = node.getDisplayName();
    if (node.getUniqueIdObject().getLastSegment().getType().equals("test-template-invocation")) {
      name =
          plan.getParent(node).map(this::name).orElse("")
              + ": "
              + name.replaceAll("\\$(Answer|Tests)[.$]", "");
    } else if (name.contains("$Tests") || node.getSource().orElse(null) instanceof ClassSource) {
      return SETTING_UP;
    } else if (node.getSource().orElse(null) instanceof MethodSource method
        && name.startsWith(method.getMethodName() + "(")
        && name.endsWith(")")) {
      name =
          method
              .getMethodName()
              .replaceAll("_+(?=\\P{javaUpperCase})|_*(?=\\p{javaUpperCase})", " ")
              .replaceAll(" +", " ")
              .strip()
              .toLowerCase(Locale.ROOT);
    }
    return name.length() > MAX_NAME ? name.substring(0, MAX_NAME) + "..." : name;
  }

  /**
   * From the nearest tag such as {@code weight:3}: the test's own, or that of a class around it.
   */
  double weight(TestIdentifier node) {
    for (TestTag tag : node.getTags()) {
      if (tag.getName().startsWith(WEIGHT)) {
        String number = tag.getName().substring(WEIGHT.length());
        if (!number.matches("\\d{1,6}(\\.\\d{1,6})?") || Double.parseDouble(number) == 0) {
          throw new BrokenExerciseException(
              "In the tests, the tag "
                  + tag.getName()
                  + " needs a number above 0, as in weight:3.");
        }
        return Double.parseDouble(number);
      }
    }
    return plan.getParent(node).map(this::weight).orElse(1.0);
  }

  /** The method that is the test, or that made it. */
  Optional<MethodSource> method(TestIdentifier node) {
    return plan.getParent(node)
        .flatMap(this::method)
        .or(
            () ->
                node.getSource()
                    .filter(MethodSource.class::isInstance)
                    .map(MethodSource.class::cast));
  }
}
