package org.lectern.grader.kind.shared.compare;

import java.util.List;
import java.util.stream.Stream;
import org.lectern.grader.kind.shared.compare.ComparisonCases.Case;
import org.lectern.grader.runtime.jvm.run.RunFailure;

/**
 * Decides whether a call went as the solution's did, and when an answer is excused.
 *
 * @param comparesOutput whether the solution prints; if not, an answer may print what it likes
 */
record CallMatcher(ComparisonOptions rules, boolean comparesOutput) {
  /** Up to these, even a slow algorithm ends within the budget. */
  private static final int MODEST_NUMBER = 12;

  private static final int MODEST_LENGTH = 8;

  /** Beyond this, the JDK's own classes refuse values that plain arithmetic takes. */
  private static final double HUGE = 1e8;

  /** Output is compared only if the solution prints on one of its calls. */
  static CallMatcher of(ComparisonOptions rules, Stream<CallOutcome> expected) {
    return new CallMatcher(rules, expected.anyMatch(each -> !each.outcome().printed().isEmpty()));
  }

  boolean sameResult(CallOutcome expected, CallOutcome actual) {
    return expected.result().agrees(actual.result(), rules.tolerance());
  }

  boolean sameArguments(CallOutcome expected, CallOutcome actual) {
    return expected.arguments().agrees(actual.arguments(), rules.tolerance());
  }

  /** Whether the call returned, with the expected result, arguments and output. */
  boolean same(CallOutcome expected, CallOutcome actual) {
    return actual.failure() == null
        && sameResult(expected, actual)
        && sameArguments(expected, actual)
        && output(expected).equals(output(actual));
  }

  /** All that is compared about a call, as one text. */
  String describe(CallOutcome seen) {
    return seen.result().text() + seen.arguments().text() + output(seen);
  }

  String output(CallOutcome seen) {
    return comparesOutput
        ? OutputComparison.normalise(seen.outcome().printed(), rules.exactSpaces())
        : "";
  }

  /**
   * Whether the answer is shown to be wrong.
   *
   * @param mustEnd whether running out of steps, stack or memory counts against it
   */
  boolean differs(Case testCase, CallOutcome actual, boolean mustEnd) {
    RunFailure failure = actual.failure();
    if (failure == null) {
      return !same(testCase.expected(), actual);
    }
    if (failure.isExhaustion()) {
      return mustEnd;
    }
    boolean refusedNegative =
        isDoubtful(testCase) && failure.name().equals("IllegalArgumentException");
    return !refusedNegative && Seeds.magnitude(testCase.seed()) <= HUGE;
  }

  boolean isModest(Case testCase) {
    return Seeds.magnitude(testCase.seed()) <= MODEST_NUMBER
        && Seeds.length(testCase.seed()) <= MODEST_LENGTH;
  }

  /** Whether an argument is negative, in an exercise that never mentions negative numbers. */
  boolean isDoubtful(Case testCase) {
    return !rules.negativesMatter()
        && ((List<?>) testCase.seed())
            .stream().anyMatch(each -> each instanceof Number number && number.doubleValue() < 0);
  }
}
