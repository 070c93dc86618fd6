package org.lectern.grader.runtime.junit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.TextDifference;
import org.lectern.grader.verdict.Status;

/** Makes the failures of AssertJ and Hamcrest short and readable. */
final class CheckMessages {
  private static final int MAX_LINES = 24;
  private static final int MAX_LINE = 200;
  private static final Pattern UNEQUAL =
      Pattern.compile(
          "(?:\\[(.*)] ?)?\\s*[eE]xpected: (?:is )?(.*)\\n *but(?: was:|: was) (.*)\\s*");
  private static final Pattern STACK_FRAME =
      Pattern.compile("\\s*(at \\S+\\(.*\\)|\\.\\.\\. ?\\(?\\d+ (more|remaining lines).*)");

  private CheckMessages() {}

  /** {@code lead} says where the test was, and can open a sentence. */
  static TestOutcome outcome(String test, @Nullable String message, String lead) {
    if (message == null || message.isBlank()) {
      return TestOutcome.of(
          test, Status.INCORRECT, TestFailures.sentence(lead + "a check does not hold"));
    }
    Matcher unequal = UNEQUAL.matcher(message);
    if (message.length() < 2 * MAX_LINE && unequal.matches()) {
      String note = unequal.group(1) == null ? "" : TestFailures.sentence(unequal.group(1)) + " ";
      String words =
          lead
              + "expected "
              + RunFailure.tidy(unequal.group(2))
              + " but got "
              + RunFailure.tidy(unequal.group(3));
      return new TestOutcome(
          test,
          Status.INCORRECT,
          note + TestFailures.sentence(words),
          TextDifference.nearMiss(unequal.group(2), unequal.group(3)),
          null);
    }
    List<String> lines =
        message
            .lines()
            .takeWhile(line -> !line.startsWith("The recursive comparison was performed"))
            .filter(line -> !line.isBlank() && !STACK_FRAME.matcher(line).matches())
            .map(
                line ->
                    RunFailure.tidy(
                        line.length() > MAX_LINE
                            ? line.substring(0, MAX_LINE) + "..."
                            : line.stripTrailing()))
            .toList();
    if (lines.size() == 1) {
      return TestOutcome.of(
          test,
          Status.INCORRECT,
          TestFailures.sentence(lead + "a check says: " + lines.get(0).strip()));
    }
    String shown =
        lines.stream().limit(MAX_LINES).collect(Collectors.joining("\n"))
            + (lines.size() > MAX_LINES ? "\n..." : "");
    return TestOutcome.of(
        test,
        Status.INCORRECT,
        TestFailures.sentence(lead + "a check says:\n\n") + shown.indent(2).stripTrailing());
  }
}
