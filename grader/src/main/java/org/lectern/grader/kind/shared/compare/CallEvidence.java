package org.lectern.grader.kind.shared.compare;

import java.lang.reflect.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.shared.compare.ComparedMethod.Contract;
import org.lectern.grader.kind.shared.compare.ComparisonCases.Case;
import org.lectern.grader.runtime.jvm.run.PrintedResult;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.TextDifference;

/**
 * Describes a call on which the answer differs from the solution.
 *
 * @param early what stopped the answer's top-level statements, if anything did
 */
record CallEvidence(Contract contract, CallMatcher matcher, @Nullable RunFailure early) {
  private static final int MAX_SHOWN = 400;

  /** Describes a call, which may differ only after an earlier one. */
  Discrepancy of(String earlier, String call, Case testCase, CallOutcome actual) {
    CallOutcome expected = testCase.expected();
    String source = earlier.isEmpty() ? call : earlier + "\n" + call;
    String name = contract.method().getName();
    RunFailure failure = actual.failure();
    String summary;
    String shown;
    String advice = "";
    if (failure != null) {
      summary = "On this call " + name + " " + failure.text() + ".";
      shown =
          expected.result() == CallOutcome.NOTHING
              ? ""
              : "  expected: " + cut(expected.result().text());
      advice = failure.advice();
    } else if (!matcher.sameResult(expected, actual)) {
      summary = "On this call " + name + " returns the wrong result:";
      shown = pair(expected.result(), actual.result());
      boolean printsIt =
          PrintedResult.is(actual.outcome().printed(), expected.result().asPrinted());
      advice = printsIt ? PrintedResult.ADVICE : advice(call, expected.result(), actual.result());
    } else if (!matcher.sameArguments(expected, actual)) {
      int index = differingArgument(expected, actual);
      Parameter parameter = contract.method().getParameters()[index];
      summary = "After this call, " + parameter.getName() + " does not hold what it should:";
      shown = pair(argument(expected, index), argument(actual, index));
    } else {
      summary = "On this call " + name + " prints the wrong text:";
      shown = TextDifference.difference(matcher.output(expected), matcher.output(actual));
      advice = TextDifference.nearMiss(matcher.output(expected), matcher.output(actual));
    }
    if (!earlier.isEmpty()) {
      advice =
          "The last call is right on its own. A variable outside the method keeps its value from call to call.";
    } else if (early != null) {
      advice = "Before the call, the statements outside your methods " + early.text() + ".";
    }
    String text = (source.indent(2) + shown).stripTrailing();
    return Discrepancy.of(failure, summary, Discrepancy.example(source, text), advice);
  }

  private String advice(String call, ValueSnapshot expected, ValueSnapshot actual) {
    if (call.contains("new String(")) {
      return "Compare strings with equals. == asks whether they are the same object.";
    }
    if (expected instanceof ValueSnapshot.Group wanted
        && actual instanceof ValueSnapshot.Group given) {
      return sorted(wanted).equals(sorted(given))
          ? "The elements are right, but their order is not."
          : "";
    }
    if (expected instanceof ValueSnapshot.Real wanted
        && actual instanceof ValueSnapshot.Real given) {
      return wanted.value().longValue() == given.value().doubleValue()
          ? "The fraction is lost. Dividing an int by an int drops the remainder."
          : "";
    }
    return TextDifference.nearMiss(expected.text(), actual.text());
  }

  private int differingArgument(CallOutcome expected, CallOutcome actual) {
    int index = 0;
    while (argument(expected, index).agrees(argument(actual, index), matcher.rules().tolerance())) {
      index++;
    }
    return index;
  }

  private static ValueSnapshot argument(CallOutcome seen, int index) {
    return ((ValueSnapshot.Group) seen.arguments()).parts().get(index);
  }

  private static List<String> sorted(ValueSnapshot.Group group) {
    return group.parts().stream().map(ValueSnapshot::text).sorted().toList();
  }

  static String pair(ValueSnapshot expected, ValueSnapshot actual) {
    return "  expected: " + cut(expected.text()) + "\n  yours:    " + cut(actual.text());
  }

  static String cut(String text) {
    return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
  }
}
