package org.lectern.grader.kind.sql;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.feedback.Phrases;
import org.lectern.grader.kind.sql.generate.JoinGenerator;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.DatasetSuite;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Write;

/** Warns an author of a solution that runs, but makes for weak grading. */
final class SolutionWarnings {
  /** With fewer generated datasets than this, wrong answers start to pass. */
  private static final int FEW_DATASETS = 30;

  private SolutionWarnings() {}

  static List<String> of(PreparedSqlExercise task) {
    List<String> warnings = new ArrayList<>();
    SqlOutcome onSample = task.onSample().expected();
    SqlScript solution = task.solution().script();
    if (!task.sampleDecides()) {
      warnings.add(
          "the solution's result on the sample is undetermined, so the sample is not used for judging."
              + " Break the tie with one more ORDER BY key, or group by every column that is selected.");
    }
    if (onSample.results().stream().anyMatch(rows -> rows.size() == 0)) {
      warnings.add(
          "the solution's result is empty on the sample, so a learner sees nothing to aim at.");
    } else if (onSample.changed().isEmpty()
        && solution.statements().stream().anyMatch(Write.class::isInstance)
        && !solution.has(Command.Rollback.class)) {
      warnings.add("the solution changes nothing in the sample. Is a row missing, or a COMMIT?");
    }
    if (task.programs() != null) {
      task.programs().warning().ifPresent(warnings::add);
    }
    DatasetSuite suite = task.suite();
    if (suite != null) {
      if (suite.common().size() < FEW_DATASETS) {
        warnings.add(
            "only "
                + Phrases.count(suite.common().size(), "generated database")
                + " could be used. On the others the solution fails or is undetermined, or an assumption is broken.");
      }
      for (Clue clue : suite.clues()) {
        if (clue.rows() > JoinGenerator.MOST_ROWS) {
          warnings.add(
              "generated data does not reach "
                  + clue.rows()
                  + " rows, so only the sample can test that number.");
        }
      }
    }
    return warnings;
  }
}
