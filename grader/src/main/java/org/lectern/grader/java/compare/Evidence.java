package org.lectern.grader.java.compare;

import java.lang.reflect.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.java.compare.Callee.Contract;
import org.lectern.grader.java.compare.Cases.Case;
import org.lectern.grader.java.compare.Comparison.Discrepancy;
import org.lectern.grader.java.run.Mishap;
import org.lectern.grader.java.run.PrintedResult;
import org.lectern.grader.java.run.Texts;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Status;

/**
 * Puts a call that differs into words.
 *
 * @param early what stopped the answer's top-level statements, if anything did
 */
record Evidence(Contract contract, Likeness likeness, @Nullable Mishap early) {
  private static final int MAX_SHOWN = 400;

  /** Describes a call, which may differ only after an earlier one. */
  Discrepancy of(String earlier, String call, Case fair, Observation actual) {
    Observation expected = fair.expected();
    String source = earlier.isEmpty() ? call : earlier + "\n" + call;
    String name = contract.method().getName();
    Mishap mishap = actual.mishap();
    String summary;
    String shown;
    String advice = "";
    if (mishap != null) {
      summary = "On this call " + name + " " + mishap.text() + ".";
      shown =
          expected.result() == Observation.NOTHING ? "" : "  expected: " + cut(expected.result());
      advice = mishap.advice();
    } else if (!likeness.sameResult(expected, actual)) {
      summary = "On this call " + name + " returns the wrong result:";
      shown = pair(expected.result(), actual.result());
      boolean printsIt =
          PrintedResult.is(actual.outcome().printed(), expected.result().asPrinted());
      advice = printsIt ? PrintedResult.ADVICE : advice(call, expected.result(), actual.result());
    } else if (!likeness.sameArguments(expected, actual)) {
      int index = differingArgument(expected, actual);
      Parameter parameter = contract.method().getParameters()[index];
      summary = "After this call, " + parameter.getName() + " does not hold what it should:";
      shown = pair(argument(expected, index), argument(actual, index));
    } else {
      summary = "On this call " + name + " prints the wrong text:";
      shown = Texts.difference(likeness.output(expected), likeness.output(actual));
      advice = Texts.nearMiss(likeness.output(expected), likeness.output(actual));
    }
    if (!earlier.isEmpty()) {
      advice =
          "The last call is right on its own. A variable outside the method keeps its value from call to call.";
    } else if (early != null) {
      advice = "Before the call, the statements outside your methods " + early.text() + ".";
    }
    String text = (source.indent(2) + shown).stripTrailing();
    return new Discrepancy(
        mishap == null ? Status.INCORRECT : mishap.status(),
        summary,
        new Counterexample(source, text, List.of(), List.of()),
        advice,
        mishap == null ? null : mishap.position());
  }

  private String advice(String call, Snapshot expected, Snapshot actual) {
    if (call.contains("new String(")) {
      return "Compare strings with equals. == asks whether they are the same object.";
    }
    if (expected instanceof Snapshot.Group wanted && actual instanceof Snapshot.Group given) {
      return sorted(wanted).equals(sorted(given))
          ? "The elements are right, but their order is not."
          : "";
    }
    if (expected instanceof Snapshot.Real wanted && actual instanceof Snapshot.Real given) {
      return wanted.value().longValue() == given.value().doubleValue()
          ? "The fraction is lost. Dividing an int by an int drops the remainder."
          : "";
    }
    return Texts.nearMiss(expected.text(), actual.text());
  }

  private int differingArgument(Observation expected, Observation actual) {
    int index = 0;
    while (argument(expected, index)
        .agrees(argument(actual, index), likeness.rules().tolerance())) {
      index++;
    }
    return index;
  }

  private static Snapshot argument(Observation seen, int index) {
    return ((Snapshot.Group) seen.arguments()).parts().get(index);
  }

  private static List<String> sorted(Snapshot.Group group) {
    return group.parts().stream().map(Snapshot::text).sorted().toList();
  }

  static String pair(Snapshot expected, Snapshot actual) {
    return "  expected: " + cut(expected) + "\n  yours:    " + cut(actual);
  }

  static String cut(Snapshot value) {
    String text = value.text();
    return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
  }
}
