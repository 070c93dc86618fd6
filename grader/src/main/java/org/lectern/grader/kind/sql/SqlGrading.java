package org.lectern.grader.kind.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.compare.OutcomeComparer;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.definition.DefinitionComparison;
import org.lectern.grader.kind.sql.definition.DefinitionDifference;
import org.lectern.grader.kind.sql.edit.SchemaMutants;
import org.lectern.grader.kind.sql.edit.SqlMutants;
import org.lectern.grader.kind.sql.feedback.BeginnerMistakes;
import org.lectern.grader.kind.sql.feedback.DatasetEvidence;
import org.lectern.grader.kind.sql.feedback.IgnoredReferences;
import org.lectern.grader.kind.sql.feedback.SqlAdvice;
import org.lectern.grader.kind.sql.feedback.SqlSummary;
import org.lectern.grader.kind.sql.feedback.SqlSummary.SampleResult;
import org.lectern.grader.kind.sql.run.PreparedScript;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.run.WorkAllowance;
import org.lectern.grader.kind.sql.search.DatasetSearch;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.kind.sql.search.SolvedDataset;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** Grades the answers to one exercise. */
final class SqlGrading {
  /** On how many datasets a repair is tried, besides the counterexample. */
  private static final int REPAIR_DATASETS = 25;

  private final PreparedSqlExercise task;
  private final WrongAnswers wrongAnswers;

  SqlGrading(PreparedSqlExercise task) {
    this.task = task;
    this.wrongAnswers = new WrongAnswers(task);
  }

  /** Makes the generated data, and loads the sample into Derby. */
  void prepare() {
    if (task.suite() != null) {
      task.suite().common();
    }
    Schema schema = task.database().schema();
    if (schema.sample().isLarge()) {
      // With many columns, they take more memory than all the generated data.
      schema.tables().forEach(table -> table.columns().forEach(ColumnShape::forgetValues));
    }
    task.database().storeSample();
  }

  Verdict grade(String text) {
    try {
      SqlScript script = task.parse(text);
      if (script.statements().isEmpty()) {
        return Verdict.of(
            Status.INVALID, "Your answer is empty. Type a statement, then submit it.");
      }
      return forbidden(script).orElseGet(() -> judge(script));
    } catch (SqlError error) {
      return Verdict.of(SqlFailures.of(error));
    }
  }

  private Optional<Verdict> forbidden(SqlScript answer) {
    for (SqlConstruct construct : task.options().forbidden()) {
      Node use = construct.in(answer);
      if (use != null) {
        String message =
            "This exercise is to be solved without %s. Your answer has that on line %s."
                .formatted(construct.titleFor(answer), use.span().line());
        return Optional.of(
            Verdict.of(new Failure(Status.INVALID, message, SqlFailures.position(use.span()))));
      }
    }
    return Optional.empty();
  }

  private Verdict judge(SqlScript script) {
    WorkAllowance allowance = new WorkAllowance(task.database());
    PreparedScript answer = allowance.charged(task.database().compile(script));
    SqlOutcome onSample = task.database().runStored(script, task.onSample().data());
    if (onSample.error() != null) {
      Failure failure = SqlFailures.of(onSample.error());
      String advice =
          BeginnerMistakes.in(script, task.solution().script()).map(SqlAdvice::text).orElse("");
      return new Verdict(
          failure.status(), 0, failure.message(), null, advice, failure.position(), List.of());
    }
    Optional<DefinitionDifference> difference =
        task.definitionDifference(task.solution().script(), answer.script())
            .or(
                () ->
                    ResultColumnsCheck.compare(
                        task.onSample().expected(), onSample, task.solution().rules()));
    if (difference.isPresent()) {
      return incorrect(answer, difference.get());
    }
    DatasetSearch search = new DatasetSearch(task.solution(), answer);
    FailingDataset sample =
        task.sampleDecides() ? search.onSample(task.onSample(), onSample) : null;
    FailingDataset failing = task.suite() == null ? sample : search.run(task.suite());
    if (failing != null && failing != sample) {
      failing = search.confirm(failing, task.database()).orElse(sample);
    }
    if (failing != null) {
      return explain(
          answer,
          failing,
          failing.isOnSample() ? SampleResult.NOT_JUDGED : sampleResult(sample),
          allowance);
    }
    return ResultColumnsCheck.width(task.onSample().expected(), onSample)
        .or(
            () ->
                Optional.ofNullable(task.programs()).flatMap(programs -> programs.compare(script)))
        .or(() -> missingConstruct(script))
        .or(() -> splitTransaction(script))
        .or(() -> SequenceCheck.compare(task, script))
        .or(() -> wrappedColumn(script))
        .map(found -> incorrect(answer, found))
        .orElseGet(this::correct);
  }

  private SampleResult sampleResult(@Nullable FailingDataset onSample) {
    if (!task.sampleDecides() || task.suite() == null) {
      return SampleResult.NOT_JUDGED;
    }
    if (onSample == null || onSample.strength() == FailingDataset.Strength.LUCKY) {
      return SampleResult.RIGHT;
    }
    return onSample.mismatches().get(0).kind() == RowMismatch.Kind.ORDER
        ? SampleResult.WRONG_ORDER
        : SampleResult.WRONG_ROWS;
  }

  private Optional<DefinitionDifference> missingConstruct(SqlScript answer) {
    for (SqlConstruct construct : task.options().required()) {
      if (construct.in(answer) == null) {
        return DefinitionDifference.saying(
            "Your result is right, but this exercise asks you to get it with "
                + construct.titleFor(answer)
                + ".",
            "Rewrite your answer so that it uses " + construct.titleFor(answer) + ".");
      }
    }
    return Optional.empty();
  }

  private Optional<DefinitionDifference> splitTransaction(SqlScript answer) {
    boolean split =
        task.options().required().contains(SqlConstruct.named("transaction"))
            && task.solution().script().writesInOneTransaction()
            && !answer.writesInOneTransaction();
    return split
        ? DefinitionDifference.saying(
            "Your result is right, but a failure halfway would leave only some of the changes made.",
            "Put every change between one " + answer.traits().begin() + " and its COMMIT.")
        : Optional.empty();
  }

  private Optional<DefinitionDifference> wrappedColumn(SqlScript answer) {
    for (BareColumn column : task.options().bareColumns()) {
      Node use = column.wrappedIn(answer).orElse(null);
      if (use != null) {
        return DefinitionDifference.saying(
            "Your result is right, but an index on %s cannot help with %s."
                .formatted(column.name(), use.span().text()),
            "Compare %s itself, and do any arithmetic on the other side.".formatted(column.name()));
      }
    }
    return Optional.empty();
  }

  private Verdict correct() {
    if (task.programs() != null) {
      return Verdict.of(
          Status.CORRECT,
          "Correct. Your answer does the right thing in every call and write that was tried.");
    }
    boolean defines = DefinitionComparison.mayDefine(task.solution().script());
    return Verdict.of(
        Status.CORRECT,
        task.suite() != null
            ? "Correct. Your answer is right on the sample, and on all the other data that was tried."
            : defines ? "Correct. Your answer defines what the task asks for." : "Correct.");
  }

  private Verdict explain(
      PreparedScript answer, FailingDataset failing, SampleResult sample, WorkAllowance allowance) {
    Set<Clue> clues = task.suite() == null ? Set.of() : task.suite().clues();
    Optional<SqlAdvice> diagnosis =
        SqlAdvice.diagnosis(
            failing,
            answer.script(),
            task.solution().script(),
            clues,
            text -> fixes(text, answer, failing, allowance));
    SqlAdvice advice =
        diagnosis.orElseGet(
            () -> SqlAdvice.whereToLook(failing, answer.script(), task.solution().script()));
    DefinitionDifference difference =
        new DefinitionDifference(
            SqlSummary.of(failing, sample),
            DatasetEvidence.of(failing, task.solution().script(), answer.script()),
            advice.text());
    return wrongAnswers.addHint(
        verdict(difference, advice.place()), answer, failing.data(), diagnosis.isPresent());
  }

  /** A repair must be right on the counterexample, and wherever the answer was right before. */
  private boolean fixes(
      String text, PreparedScript answer, FailingDataset failing, WorkAllowance allowance) {
    PreparedScript repaired;
    try {
      repaired = allowance.charged(task.database().compile(task.database().parse(text)));
    } catch (SqlError malformed) {
      return false;
    }
    return passes(repaired, failing.solved())
        && task.datasets()
            .limit(REPAIR_DATASETS)
            .allMatch(solved -> passes(repaired, solved) || !passes(answer, solved));
  }

  private boolean passes(PreparedScript prepared, SolvedDataset solved) {
    SqlOutcome outcome = prepared.run(solved.data());
    return outcome.error() == null
        && new OutcomeComparer(task.solution().rules())
            .compare(solved.data(), solved.expected(), outcome)
            .isEmpty();
  }

  private Verdict incorrect(PreparedScript answer, DefinitionDifference found) {
    String advice =
        IgnoredReferences.in(answer.script())
            .filter(
                text ->
                    (found.summary() + found.advice())
                        .toLowerCase(Locale.ROOT)
                        .contains("foreign key"))
            .orElse(found.advice());
    DefinitionDifference difference =
        new DefinitionDifference(found.summary(), found.evidence(), advice);
    return wrongAnswers.addHint(verdict(difference, null), answer, null, false);
  }

  private static Verdict verdict(DefinitionDifference difference, @Nullable Span place) {
    return new Verdict(
        Status.INCORRECT,
        0,
        difference.summary(),
        difference.evidence(),
        difference.advice(),
        SqlFailures.position(place),
        List.of());
  }

  Judge.Review review() {
    SqlScript solution = task.solution().script();
    List<Judge.Mutant> mutants =
        new ArrayList<>(SqlMutants.of(solution, task.solution().rules().rowOrder()));
    if (task.suite() != null) {
      mutants.addAll(SchemaMutants.of(solution, task.database().schema()));
    }
    return new Judge.Review(SolutionWarnings.of(task), mutants);
  }
}
