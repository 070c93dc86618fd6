package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.shared.compare.ComparedMethod.Contract;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.RunFailure;

/** The calls that an answer must get right, with what the solution does on each. */
final class ComparisonCases {
  /** The steps that the solution may take on a case, unless it needs more on every one. */
  private static final long USUAL_STEPS = 100_000;

  private static final long GENEROUS_STEPS = 5_000_000;
  private static final int WANTED = 300;
  private static final int MAX_DRAWS = 6_000;
  private static final int MAX_EXHAUSTIONS = 100;
  private static final int DRAWS_PER_CONSTANT = 5;
  private static final long PROBE = 1_000_000;
  private static final long LOW_CEILING = 10_000;

  /** One call. */
  record Case(Object seed, double weight, CallOutcome expected) {}

  private final CompiledProgram solution;
  private final Contract contract;
  private final CodeConstants constants;
  private final String alphabet;
  private final @Nullable ArgumentAssumption assumption;
  private final ComparedMethod lasting;
  private final Set<Object> known = new HashSet<>();
  private final List<Case> common = new ArrayList<>();
  private long steps = USUAL_STEPS;
  private long ceiling = Long.MAX_VALUE;
  private int exhaustions;

  ComparisonCases(
      CompiledProgram solution,
      Contract contract,
      CodeConstants constants,
      String alphabet,
      @Nullable ArgumentAssumption assumption) {
    this.solution = solution;
    this.contract = contract;
    this.constants = constants;
    this.alphabet = alphabet;
    this.assumption = assumption;
    this.lasting = new ComparedMethod(solution, contract);
    RunFailure early = lasting.statements().failure();
    if (early != null) {
      throw new BrokenExerciseException("solution.jsh: the solution " + early.text() + ".");
    }
    lowerCeilingIfResultsGrow();
    generate();
    if (common.isEmpty()) {
      steps = GENEROUS_STEPS;
      generate();
    }
    if (common.isEmpty()) {
      throw new BrokenExerciseException(
          "exercise.md: compare found no arguments that meet assume and on which the solution"
              + " returns. Loosen assume, set characters, or judge this method with tests.jsh.");
    }
  }

  /** The cases that every answer gets, the simplest first. */
  List<Case> common() {
    return common;
  }

  /** The common cases, and more around the constants that only the answer has. */
  List<Case> forAnswer(CodeConstants answer, ComparedMethod reference) {
    List<Case> all = new ArrayList<>(common);
    Set<Object> seen = new HashSet<>();
    CodeConstants own = answer.without(constants);
    List<Object> seeds = around(own, constants.and(answer), new Random(1));
    seeds.addAll(probes().probing(own));
    for (Object seed : seeds) {
      if (!known.contains(seed) && seen.add(seed)) {
        add(seed, reference, all);
      }
    }
    all.sort(Comparator.comparingDouble(Case::weight));
    return all;
  }

  /** The solution, in a state that grading earlier answers has not changed. */
  ComparedMethod reference() {
    return solution.stateful() ? new ComparedMethod(solution, contract) : lasting;
  }

  /** The case for some arguments, or null if they break {@code assume} or the solution. */
  @Nullable Case admit(Object seed, ComparedMethod reference) {
    if (!isAssumed(seed)) {
      return null;
    }
    CallOutcome expected = reference.call(seed, ValueShape.Style.BUILT, steps);
    if (expected.failure() != null) {
      exhaustions += expected.failure().isExhaustion() ? 1 : 0;
      return null;
    }
    return expected.outcome().overflowed() || isAccident(seed, expected.result())
        ? null
        : new Case(seed, Seeds.weight(seed), expected);
  }

  private void generate() {
    known.clear();
    exhaustions = 0;
    Random random = new Random(0);
    for (Object seed : around(constants, constants, random)) {
      if (known.add(seed)) {
        add(seed, lasting, common);
      }
    }
    int wanted = common.size() + WANTED;
    for (int i = 0; i < MAX_DRAWS && common.size() < wanted; i++) {
      Object seed =
          contract.arguments().generate(new RandomChoices(random, constants, alphabet, ceiling));
      // Once large arguments have proved costly, the search goes on among small ones.
      boolean affordable =
          exhaustions < MAX_EXHAUSTIONS || (steps == USUAL_STEPS && Seeds.magnitude(seed) <= 20);
      if (affordable && known.add(seed)) {
        add(seed, lasting, common);
      }
    }
    addAll(probes().forSolution());
    if (assumption != null) {
      addAll(probes().mixing(common.stream().map(Case::seed).toList()));
    }
    common.sort(Comparator.comparingDouble(Case::weight));
  }

  private ProbeCalls probes() {
    return new ProbeCalls(contract.arguments(), constants, alphabet, ceiling);
  }

  private void addAll(List<Object> seeds) {
    for (Object seed : seeds) {
      if (exhaustions < MAX_EXHAUSTIONS && known.add(seed)) {
        add(seed, lasting, common);
      }
    }
  }

  private void add(Object seed, ComparedMethod reference, List<Case> cases) {
    Optional.ofNullable(admit(seed, reference)).ifPresent(cases::add);
  }

  private List<Object> around(CodeConstants focus, CodeConstants all, Random random) {
    List<Object> values = new ArrayList<>(focus.texts());
    for (double number : focus.numbers()) {
      values.addAll(
          List.of(
              number, number - 1, number + 1, number - 0.01, number + 0.01, -number, number * 2));
    }
    List<Object> seeds = new ArrayList<>();
    for (Object value : values) {
      boolean fraction = value instanceof Double number && number % 1 != 0;
      for (int i = 0; i < (fraction ? 2 : DRAWS_PER_CONSTANT); i++) {
        RandomChoices draw = new RandomChoices(random, all, alphabet, ceiling).focusOn(value, i);
        seeds.add(contract.arguments().generate(draw));
      }
    }
    return seeds;
  }

  /**
   * Keeps numbers low if the result grows with them, as a row of stars does. The JDK would build a
   * huge one without counting a step.
   */
  private void lowerCeilingIfResultsGrow() {
    Random random = new Random(0);
    for (int i = 0; i < 2 * DRAWS_PER_CONSTANT; i++) {
      RandomChoices draw =
          new RandomChoices(random, constants, alphabet, PROBE).focusOn((double) PROBE, i);
      Object seed = contract.arguments().generate(draw);
      if (isAssumed(seed)) {
        CallOutcome seen = lasting.call(seed, ValueShape.Style.BUILT, GENEROUS_STEPS / 10);
        if (seen.result().text().length() + seen.outcome().printed().length() > LOW_CEILING) {
          ceiling = LOW_CEILING;
          return;
        }
      }
    }
  }

  private boolean isAssumed(Object seed) {
    return assumption == null
        || assumption.holds(
            home -> contract.arguments().buildParts(seed, home, ValueShape.Style.BUILT),
            USUAL_STEPS);
  }

  /** Whether the result is one that nobody means: not a number, or the largest of no values. */
  private static boolean isAccident(Object seed, ValueSnapshot result) {
    if (result instanceof ValueSnapshot.Real real) {
      return !(Math.abs(real.value().doubleValue()) < Float.MAX_VALUE);
    }
    return ((List<?>) seed).contains(List.of())
        && result instanceof ValueSnapshot.Atom atom
        && atom.text().matches("-?(214748364[78]|922337203685477580[78])");
  }
}
