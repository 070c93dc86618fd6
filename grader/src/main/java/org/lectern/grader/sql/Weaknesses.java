package org.lectern.grader.sql;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.mysql.syntax.Command;
import org.lectern.grader.mysql.syntax.Write;
import org.lectern.grader.sql.clue.Clue;
import org.lectern.grader.sql.feedback.Words;
import org.lectern.grader.sql.generate.Generator;
import org.lectern.grader.sql.run.Outcome;
import org.lectern.grader.sql.run.Script;
import org.lectern.grader.sql.search.Suite;

/** What an author should know about a solution that runs. */
final class Weaknesses {
  /** With fewer generated datasets than this, wrong answers start to slip through. */
  private static final int FEW_DATASETS = 30;

  private Weaknesses() {}

  static List<String> of(Task task) {
    List<String> warnings = new ArrayList<>();
    Outcome onSample = task.onSample().expected();
    Script solution = task.solution().script();
    if (!task.sampleDecides()) {
      warnings.add(
          "the solution's result on the sample is undetermined, so the sample is not used for judging."
              + " Break the tie with one more ORDER BY key, or group by every column that is selected.");
    }
    if (onSample.results().stream().anyMatch(rows -> rows.size() == 0)) {
      warnings.add(
          "the solution's result is empty on the sample, so a learner sees nothing to aim at.");
    } else if (onSample.changed().isEmpty()
        && solution.has(Write.class)
        && !solution.has(Command.Rollback.class)) {
      warnings.add("the solution changes nothing in the sample. Is a row missing, or a COMMIT?");
    }
    Suite suite = task.suite();
    if (suite != null) {
      if (suite.common().size() < FEW_DATASETS) {
        warnings.add(
            "only "
                + Words.count(suite.common().size(), "generated database")
                + " could be used. On the others the solution fails or is undetermined, or an assumption is broken.");
      }
      for (Clue clue : suite.clues()) {
        int rows =
            clue instanceof Clue.GroupSize size
                ? size.rows()
                : clue instanceof Clue.Cutoff cutoff ? cutoff.rows() : 0;
        if (rows > Generator.MOST_ROWS) {
          warnings.add(
              "generated data does not reach "
                  + rows
                  + " rows, so only the sample can test that number.");
        }
      }
    }
    return warnings;
  }
}
