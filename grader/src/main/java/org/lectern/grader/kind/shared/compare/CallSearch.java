package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.grader.kind.shared.compare.ComparedMethod.Contract;
import org.lectern.grader.kind.shared.compare.ComparisonCases.Case;
import org.lectern.grader.kind.shared.compare.ValueShape.Style;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.verdict.Status;

/** Runs the cases on one answer, and shrinks the first on which it differs. */
final class CallSearch {
  /** An answer must end on the simplest cases, however large the exercise makes them. */
  private static final int SIMPLEST = 5;

  /** On other large cases it gets these steps, and is excused if it needs more. */
  private static final long LARGE_CASE_STEPS = 1_000_000;

  private static final int MAX_SLOW_CALLS = 4;
  private static final int MAX_EXHAUSTIONS = 100;
  private static final int MAX_SHRINKS = 600;
  private static final int MAX_EARLIER_CALLS = 40;

  private final CompiledProgram answer;
  private final ComparisonCases cases;
  private final Contract contract;
  private final CallMatcher matcher;
  private final ComparedMethod reference;
  private ComparedMethod callee;
  private int exhaustions;
  private long spent;

  CallSearch(
      CompiledProgram answer, ComparisonCases cases, Contract contract, CallMatcher matcher) {
    this.answer = answer;
    this.cases = cases;
    this.contract = contract;
    this.matcher = matcher;
    this.callee = new ComparedMethod(answer, contract);
    this.reference = cases.reference();
  }

  Optional<Discrepancy> run(CodeConstants constants) {
    RunFailure early = callee.statements().failure();
    if (early != null && early.status() == Status.LIMIT) {
      return Optional.of(
          Discrepancy.of(early, "Your code " + early.text() + ".", null, early.advice()));
    }
    List<Case> all = cases.forAnswer(constants, reference);
    for (int i = 0; i < all.size(); i++) {
      Case testCase = all.get(i);
      boolean mustEnd =
          (i < SIMPLEST || matcher.isModest(testCase)) && !matcher.isDoubtful(testCase);
      if (!mustEnd && exhaustions > MAX_EXHAUSTIONS) {
        continue;
      }
      CallOutcome actual = call(testCase, Style.BUILT, mustEnd);
      if (matcher.differs(testCase, actual, mustEnd)) {
        return Optional.of(explain(testCase, actual, all.subList(0, i)));
      }
      if (actual.failure() != null) {
        // A call that was cut short may have left things half done.
        restart();
      }
    }
    return Optional.empty();
  }

  List<String> behaviour() {
    List<String> behaviour = new ArrayList<>();
    for (Case testCase : cases.common()) {
      CallOutcome seen = call(testCase, Style.BUILT, false);
      RunFailure failure = seen.failure();
      CallOutcome shown = matcher.differs(testCase, seen, false) ? seen : testCase.expected();
      behaviour.add(shown == seen && failure != null ? failure.name() : matcher.describe(shown));
    }
    return behaviour;
  }

  private Discrepancy explain(Case found, CallOutcome actual, List<Case> earlier) {
    CallEvidence evidence = new CallEvidence(contract, matcher, callee.statements().failure());
    if (actual.failure() != null && actual.failure().isExhaustion()) {
      return evidence.of("", source(found, new Style(false, true)), found, actual);
    }
    spent = 0;
    if (!matcher.differs(found, alone(found, Style.BUILT), false) && answer.stateful()) {
      return afterEarlierCall(found, actual, earlier, evidence);
    }
    Case smallest = shrink(found);
    boolean literals = matcher.differs(smallest, alone(smallest, new Style(true, true)), false);
    Style style = new Style(changesArguments(smallest), literals);
    CallOutcome seen = alone(smallest, style);
    return matcher.differs(smallest, seen, false)
        ? evidence.of("", source(smallest, style), smallest, seen)
        : evidence.of("", source(found, style), found, actual);
  }

  private Case shrink(Case found) {
    Case smallest = found;
    Set<Object> tried = new HashSet<>();
    for (boolean shrunk = true; shrunk; ) {
      shrunk = false;
      for (Object seed : contract.arguments().simplify(smallest.seed())) {
        if (tried.size() > MAX_SHRINKS || spent > RunBudget.STEPS) {
          return smallest;
        }
        Case simpler =
            Seeds.weight(seed) < smallest.weight() && tried.add(seed)
                ? cases.admit(seed, reference)
                : null;
        if (simpler != null && matcher.differs(simpler, alone(simpler, Style.BUILT), false)) {
          smallest = simpler;
          shrunk = true;
          break;
        }
      }
    }
    return smallest;
  }

  /** The call is right on its own, so something was kept from an earlier one. */
  private Discrepancy afterEarlierCall(
      Case found, CallOutcome actual, List<Case> earlier, CallEvidence evidence) {
    Style plain = new Style(false, true);
    for (int i = 0;
        i < Math.min(earlier.size(), MAX_EARLIER_CALLS) && spent < RunBudget.STEPS;
        i++) {
      Case first = earlier.get(earlier.size() - 1 - i);
      alone(first, Style.BUILT);
      CallOutcome seen = call(found, Style.BUILT, false);
      if (matcher.differs(found, seen, false)) {
        return evidence.of(source(first, plain) + ";", source(found, plain), found, seen);
      }
    }
    return evidence.of("// after other calls", source(found, plain), found, actual);
  }

  private boolean changesArguments(Case testCase) {
    ComparedMethod watched = new ComparedMethod(answer, contract.watchingArguments());
    ValueSnapshot after = watched.call(testCase.seed(), Style.BUILT, LARGE_CASE_STEPS).arguments();
    return contract.watchesArguments()
        || (after != CallOutcome.NOTHING
            && !after.equals(watched.untouched(testCase.seed(), LARGE_CASE_STEPS)));
  }

  /** Makes a call as the first one, which is how the learner will make it. */
  private CallOutcome alone(Case testCase, Style style) {
    restart();
    return call(testCase, style, false);
  }

  private CallOutcome call(Case testCase, Style style, boolean mustEnd) {
    long steps = exhaustions < MAX_SLOW_CALLS ? LARGE_CASE_STEPS : LARGE_CASE_STEPS / 200;
    steps += 10 * testCase.expected().outcome().steps();
    CallOutcome seen = callee.call(testCase.seed(), style, mustEnd ? RunBudget.STEPS : steps);
    exhaustions += seen.failure() != null && seen.failure().isExhaustion() ? 1 : 0;
    spent += seen.outcome().steps();
    return seen;
  }

  private void restart() {
    if (answer.stateful() && spent < 2 * RunBudget.STEPS) {
      callee = new ComparedMethod(answer, contract);
      spent += callee.statements().steps();
    }
  }

  private String source(Case testCase, Style style) {
    return contract.arguments().source(testCase.seed(), style);
  }
}
