package org.lectern.grader.kind.sql.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.definition.DefinitionDifference;
import org.lectern.grader.kind.sql.feedback.DatasetEvidence;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.kind.sql.search.SolvedDataset;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.verdict.Counterexample;

/**
 * A trial in which an answer's programs do something else than the solution's.
 *
 * @param effect what goes wrong, as the end of a sentence
 */
record TrialFault(
    ProgramTrial trial,
    TrialOutcome expected,
    TrialOutcome actual,
    List<RowMismatch> mismatches,
    String effect,
    String advice) {

  /** The feedback, with a script that a real server can run. */
  DefinitionDifference describe(SqlScript solution, SqlScript answer) {
    Dataset data = trial.data();
    List<SqlScript> scripts = new ArrayList<>(List.of(solution, answer));
    Dialect dialect = data.schema().dialect();
    for (TrialStep step : trial.steps()) {
      if (step instanceof TrialStep.OfWrite write) {
        scripts.add(new SqlScript(dialect, write.sql()));
      }
    }
    Counterexample rows =
        DatasetEvidence.of(
            new FailingDataset(
                new SolvedDataset(data, expected.effect()),
                actual.effect(),
                mismatches,
                FailingDataset.Strength.FIRM),
            scripts.toArray(SqlScript[]::new));
    Stream<String> looks =
        mismatches.stream()
            .filter(RowMismatch::isTable)
            .map(mismatch -> "SELECT * FROM " + dialect.name(mismatch.expected().name()));
    String source =
        Stream.concat(trial.statements().stream(), looks)
            .collect(
                Collectors.joining(
                    ";\n", rows.source() + "\n" + ProgramScripts.ANSWER_HERE + "\n", ";"));
    SqlError refusal = expected.error();
    // A place in the generated call would be taken for one in the answer.
    String shown = rows.text().replaceFirst("(?m)^(  ERROR .*?) at line 1, column \\d+", "$1");
    String text =
        refusal == null
            ? shown
            : shown
                + (shown.isEmpty() ? "" : "\n\n")
                + "  expected: an error with SQLSTATE "
                + refusal.sqlState();
    return new DefinitionDifference(
        summary(solution),
        new Counterexample(source.strip(), text, rows.data(), rows.differences()),
        advice);
  }

  private String summary(SqlScript solution) {
    List<String> statements = new ArrayList<>(trial.statements());
    if (trial.last() instanceof TrialStep.OfCall call
        && call.routine().returns() == null
        && call.selectsValues()) {
      statements.remove(statements.size() - 1);
    }
    String last = statements.remove(statements.size() - 1);
    Dataset data = trial.data();
    String place =
        data.size() == 0
            ? solution.has(TableName.class) ? ", when every table is empty" : ""
            : data == data.schema().sample() && data.size() > 4
                ? ", on the sample"
                : ", on this data";
    return "Your answer runs. But %s%s %s%s:"
        .formatted(
            statements.isEmpty()
                ? "then "
                : "after " + String.join("; ", statements) + "; the statement ",
            last,
            effect,
            place);
  }
}
