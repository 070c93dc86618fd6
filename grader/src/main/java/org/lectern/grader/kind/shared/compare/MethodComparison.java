package org.lectern.grader.kind.shared.compare;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.shared.compare.ComparedMethod.Contract;
import org.lectern.grader.kind.shared.compare.ComparisonCases.Case;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.run.PrintedResult;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunOutcome;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;

/** Compares one method of answer and solution on generated arguments. */
public final class MethodComparison implements SolutionComparison {
  private static final int FEW_CASES = 20;
  private static final long STEPS_TO_PRINT = 1_000_000;

  private final CompiledProgram solution;
  private final Contract contract;
  private final ComparisonCases cases;
  private final CallMatcher matcher;

  public MethodComparison(
      CompiledProgram solution,
      Method method,
      @Nullable ArgumentAssumption assumption,
      CodeConstants constants,
      ComparisonOptions rules) {
    requireComparable(method.getReturnType());
    String alphabet = rules.characters().isEmpty() ? usualAlphabet(constants) : rules.characters();
    this.solution = solution;
    this.contract =
        Contract.of(
            method,
            new ValueShapes(alphabet, rules.ragged()).arguments(method, rules.nulls()),
            rules);
    this.cases = new ComparisonCases(solution, contract, constants, alphabet, assumption);
    this.matcher = CallMatcher.of(rules, cases.common().stream().map(Case::expected));
  }

  @Override
  public String name() {
    return contract.method().getName() + " agrees with the solution on generated arguments";
  }

  @Override
  public Optional<Discrepancy> compare(CompiledProgram answer, CodeConstants constants) {
    try {
      return search(answer).run(constants);
    } catch (MissingMemberException missing) {
      boolean prints =
          ComparedMethod.voidVersion(answer, contract).filter(this::printsEachResult).isPresent();
      throw prints ? missing.and(PrintedResult.ADVICE) : missing;
    }
  }

  private boolean printsEachResult(ComparedMethod voidMethod) {
    return cases.common().stream()
        .limit(FEW_CASES)
        .allMatch(testCase -> prints(voidMethod, testCase));
  }

  private static boolean prints(ComparedMethod voidMethod, Case testCase) {
    RunOutcome seen =
        voidMethod.call(testCase.seed(), ValueShape.Style.BUILT, STEPS_TO_PRINT).outcome();
    return seen.failure() == null
        && PrintedResult.endsWith(seen.printed(), testCase.expected().result().asPrinted());
  }

  @Override
  public List<String> behaviour(CompiledProgram program) {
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

  private CallSearch search(CompiledProgram answer) {
    return new CallSearch(answer, cases, contract, matcher);
  }

  /** The usual characters, and any other letters that the exercise's own texts have. */
  private static String usualAlphabet(CodeConstants constants) {
    StringBuilder alphabet = new StringBuilder(TextGenerator.USUAL);
    for (char c : String.join("", constants.texts()).toCharArray()) {
      if (alphabet.indexOf(String.valueOf(c)) < 0 && Character.isLetter(c)) {
        alphabet.append(c);
      }
    }
    // A sign that a pattern names, such as £, and both cases of a letter with an accent.
    (String.join("", constants.strings().patterns()) + "éÉ")
        .chars()
        .filter(constants.strings().usualCharacters())
        .filter(c -> c > '~' && !Character.isSurrogate((char) c))
        .forEach(alphabet::appendCodePoint);
    return alphabet.toString();
  }

  static void requireComparable(Class<?> result) {
    boolean own = ProgramInstance.declares(result) && !result.isArray() && !result.isInterface();
    try {
      if (result.getPackageName().equals("java.util.function")
          || (own && result.getMethod("toString").getDeclaringClass() == Object.class)) {
        throw new BrokenExerciseException(
            "exercise.md: compare cannot tell whether two values of type "
                + TypeMatcher.name(result)
                + " are the same. Return a record, or judge this method with tests.jsh.");
      }
    } catch (NoSuchMethodException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
