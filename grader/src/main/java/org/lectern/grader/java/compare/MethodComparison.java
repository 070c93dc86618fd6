package org.lectern.grader.java.compare;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.java.compare.Callee.Contract;
import org.lectern.grader.java.compare.Cases.Case;
import org.lectern.grader.java.run.Instance;
import org.lectern.grader.java.run.Mismatch;
import org.lectern.grader.java.run.Outcome;
import org.lectern.grader.java.run.PrintedResult;
import org.lectern.grader.java.run.Program;
import org.lectern.grader.java.run.Types;
import org.lectern.grader.kind.ExerciseFault;

/** Compares one method of answer and solution on generated arguments. */
public final class MethodComparison implements Comparison {
  private static final int FEW_CASES = 20;
  private static final long STEPS_TO_PRINT = 1_000_000;

  private final Program solution;
  private final Contract contract;
  private final Rules rules;
  private final Cases cases;
  private final boolean comparesOutput;

  public MethodComparison(
      Program solution,
      Method method,
      @Nullable Assumption assumption,
      Constants constants,
      Rules rules) {
    requireComparable(method.getReturnType());
    String alphabet = rules.characters().isEmpty() ? usualAlphabet(constants) : rules.characters();
    this.solution = solution;
    this.rules = rules;
    this.contract =
        Contract.of(
            method, new Shapes(alphabet, rules.ragged()).arguments(method, rules.nulls()), rules);
    this.cases = new Cases(solution, contract, constants, alphabet, assumption);
    this.comparesOutput =
        cases.common().stream().anyMatch(each -> !each.expected().outcome().printed().isEmpty());
  }

  @Override
  public String name() {
    return contract.method().getName() + " agrees with the solution on generated arguments";
  }

  @Override
  public Optional<Discrepancy> compare(Program answer, Constants constants) {
    try {
      return search(answer).run(constants);
    } catch (Mismatch lacking) {
      boolean prints = Callee.voidTwin(answer, contract).filter(this::printsEachResult).isPresent();
      throw prints ? lacking.and(PrintedResult.ADVICE) : lacking;
    }
  }

  private boolean printsEachResult(Callee twin) {
    return cases.common().stream()
        .limit(FEW_CASES)
        .allMatch(
            fair -> {
              Outcome seen = twin.call(fair.seed(), Shape.Style.BUILT, STEPS_TO_PRINT).outcome();
              return seen.mishap() == null
                  && PrintedResult.endsWith(seen.printed(), fair.expected().result().asPrinted());
            });
  }

  @Override
  public List<String> behaviour(Program program) {
    return search(program).behaviour();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<Case> common = cases.common();
    boolean finite = contract.arguments().parts().stream().allMatch(ChoiceShape.class::isInstance);
    if (common.size() < FEW_CASES && !finite) {
      warnings.add(
          "compare found only "
              + common.size()
              + " calls that meet assume and on which the"
              + " solution returns. Add tests for what they miss.");
    }
    if (behaviour(solution).stream().distinct().count() == 1) {
      warnings.add("The solution does the same on every generated call, so compare proves little.");
    }
    return warnings;
  }

  private Search search(Program answer) {
    return new Search(answer, cases, contract, new Likeness(rules, comparesOutput));
  }

  /** Whatever else the exercise itself spells out is fair too. */
  private static String usualAlphabet(Constants constants) {
    StringBuilder alphabet = new StringBuilder(Words.USUAL);
    for (char c : String.join("", constants.texts()).toCharArray()) {
      if (alphabet.indexOf(String.valueOf(c)) < 0 && Character.isLetter(c)) {
        alphabet.append(c);
      }
    }
    return alphabet.toString();
  }

  static void requireComparable(Class<?> result) {
    boolean own = Instance.declares(result) && !result.isArray() && !result.isInterface();
    try {
      if (result.getPackageName().equals("java.util.function")
          || (own && result.getMethod("toString").getDeclaringClass() == Object.class)) {
        throw new ExerciseFault(
            "exercise.md: compare cannot tell whether two values of type "
                + Types.name(result)
                + " are the same. Return a record, or judge this method with tests.jsh.");
      }
    } catch (NoSuchMethodException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
