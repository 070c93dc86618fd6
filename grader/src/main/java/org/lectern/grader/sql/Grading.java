package org.lectern.grader.sql;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.syntax.Node;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.sql.clue.Clue;
import org.lectern.grader.sql.compare.Comparer;
import org.lectern.grader.sql.compare.Mismatch;
import org.lectern.grader.sql.definition.Definitions;
import org.lectern.grader.sql.definition.Flaw;
import org.lectern.grader.sql.edit.Mutants;
import org.lectern.grader.sql.feedback.Advice;
import org.lectern.grader.sql.feedback.Evidence;
import org.lectern.grader.sql.feedback.Slips;
import org.lectern.grader.sql.feedback.Summary;
import org.lectern.grader.sql.feedback.Summary.SampleResult;
import org.lectern.grader.sql.run.Allowance;
import org.lectern.grader.sql.run.Outcome;
import org.lectern.grader.sql.run.Program;
import org.lectern.grader.sql.run.Script;
import org.lectern.grader.sql.search.Finding;
import org.lectern.grader.sql.search.Search;
import org.lectern.grader.sql.search.Trial;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** The steps from an answer's text to its verdict. */
final class Grading {
  /** How many datasets a repair must leave right, besides mending the counterexample. */
  private static final int REPAIR_TRIALS = 25;

  private final Task task;
  private final WrongAnswers wrongAnswers;

  Grading(Task task) {
    this.task = task;
    this.wrongAnswers = new WrongAnswers(task);
  }

  Verdict grade(String text) {
    try {
      Script script = new Script(text);
      if (script.statements().isEmpty()) {
        return Verdict.of(
            Status.INVALID, "Your answer is empty. Type a statement, then submit it.");
      }
      return forbidden(script).orElseGet(() -> judge(script));
    } catch (MySqlError error) {
      return Verdict.of(Failures.of(error));
    }
  }

  private Optional<Verdict> forbidden(Script answer) {
    for (Construct construct : task.options().forbidden()) {
      Node use = construct.in(answer);
      if (use != null) {
        String message =
            "This exercise is to be solved without "
                + construct.title()
                + ". Your answer has that on line "
                + use.span().line()
                + ".";
        return Optional.of(
            Verdict.of(new Failure(Status.INVALID, message, Failures.position(use.span()))));
      }
    }
    return Optional.empty();
  }

  private Verdict judge(Script script) {
    Allowance allowance = new Allowance();
    Program answer = allowance.charged(task.lab().compile(script));
    Outcome onSample = answer.run(task.onSample().data());
    if (onSample.error() != null) {
      Failure failure = Failures.of(onSample.error());
      String advice = Slips.in(script, task.solution().script()).map(Advice::text).orElse("");
      return new Verdict(
          failure.status(), 0, failure.message(), null, advice, failure.position(), List.of());
    }
    Optional<Flaw> flaw =
        task.definitionFlaw(task.solution().script(), answer.script())
            .or(
                () ->
                    Headings.compare(
                        task.onSample().expected(), onSample, task.solution().rules()));
    if (flaw.isPresent()) {
      return incorrect(answer, flaw.get());
    }
    Search search = new Search(task.solution(), answer);
    Finding sample = task.sampleDecides() ? search.onSample(task.onSample(), onSample) : null;
    Finding finding = task.suite() == null ? sample : search.run(task.suite());
    if (finding != null) {
      return explain(
          answer,
          finding,
          finding.isOnSample() ? SampleResult.NOT_JUDGED : sampleResult(sample),
          allowance);
    }
    return Headings.width(task.onSample().expected(), onSample)
        .or(() -> missingConstruct(script))
        .or(() -> splitTransaction(script))
        .map(found -> incorrect(answer, found))
        .orElseGet(this::correct);
  }

  private SampleResult sampleResult(@Nullable Finding onSample) {
    if (!task.sampleDecides() || task.suite() == null) {
      return SampleResult.NOT_JUDGED;
    }
    if (onSample == null || onSample.strength() == Finding.Strength.LUCKY) {
      return SampleResult.RIGHT;
    }
    return onSample.mismatches().get(0).sort() == Mismatch.Sort.ORDER
        ? SampleResult.WRONG_ORDER
        : SampleResult.WRONG_ROWS;
  }

  private Optional<Flaw> missingConstruct(Script answer) {
    return task.options().required().stream()
        .filter(construct -> construct.in(answer) == null)
        .findFirst()
        .map(
            construct ->
                new Flaw(
                    "Your result is right, but this exercise asks you to get it with "
                        + construct.title()
                        + ".",
                    null,
                    "Rewrite your answer so that it uses " + construct.title() + "."));
  }

  private Optional<Flaw> splitTransaction(Script answer) {
    boolean split =
        task.options().required().contains(Construct.named("transaction"))
            && task.solution().script().writesInOneTransaction()
            && !answer.writesInOneTransaction();
    return split
        ? Optional.of(
            new Flaw(
                "Your result is right, but a failure halfway would leave only some of the changes made.",
                null,
                "Put every change between one START TRANSACTION and its COMMIT."))
        : Optional.empty();
  }

  private Verdict correct() {
    boolean defines = Definitions.concern(task.solution().script());
    return Verdict.of(
        Status.CORRECT,
        task.suite() != null
            ? "Correct. Your answer is right on the sample, and on all the other data that was tried."
            : defines ? "Correct. Your answer defines what the task asks for." : "Correct.");
  }

  private Verdict explain(
      Program answer, Finding finding, SampleResult sample, Allowance allowance) {
    Set<Clue> clues = task.suite() == null ? Set.of() : task.suite().clues();
    Optional<Advice> diagnosis =
        Advice.diagnosis(
            finding,
            answer.script(),
            task.solution().script(),
            clues,
            text -> mends(text, answer, finding, allowance));
    Advice advice =
        diagnosis.orElseGet(
            () -> Advice.whereToLook(finding, answer.script(), task.solution().script()));
    Flaw flaw = new Flaw(Summary.of(finding, sample), Evidence.of(finding), advice.text());
    return wrongAnswers.addHint(
        verdict(flaw, advice.place()), answer, finding.data(), diagnosis.isPresent());
  }

  /** A repair must be right on the counterexample, and not by spoiling what was right. */
  private boolean mends(String text, Program answer, Finding finding, Allowance allowance) {
    Program repaired;
    try {
      repaired = allowance.charged(task.lab().compile(new Script(text)));
    } catch (MySqlError malformed) {
      return false;
    }
    return passes(repaired, finding.trial())
        && task.trials()
            .limit(REPAIR_TRIALS)
            .allMatch(trial -> passes(repaired, trial) || !passes(answer, trial));
  }

  private boolean passes(Program program, Trial trial) {
    Outcome outcome = program.run(trial.data());
    return outcome.error() == null
        && new Comparer(task.solution().rules())
            .compare(trial.data(), trial.expected(), outcome)
            .isEmpty();
  }

  private Verdict incorrect(Program answer, Flaw flaw) {
    return wrongAnswers.addHint(verdict(flaw, null), answer, null, false);
  }

  private static Verdict verdict(Flaw flaw, @Nullable Span place) {
    return new Verdict(
        Status.INCORRECT,
        0,
        flaw.summary(),
        flaw.evidence(),
        flaw.advice(),
        Failures.position(place),
        List.of());
  }

  Judge.Review review() {
    Script solution = task.solution().script();
    return new Judge.Review(
        Weaknesses.of(task), Mutants.of(solution, task.solution().rules().rowOrder()));
  }
}
