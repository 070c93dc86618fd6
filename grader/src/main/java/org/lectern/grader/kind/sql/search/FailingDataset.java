package org.lectern.grader.kind.sql.search;

import java.util.List;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.run.SqlOutcome;

/**
 * A dataset on which an answer is wrong: a counterexample before it is put into words.
 *
 * @param mismatches the most serious first; empty if the answer ended in an error
 */
public record FailingDataset(
    SolvedDataset solved, SqlOutcome actual, List<RowMismatch> mismatches, Strength strength) {
  /** How sure it is that MySQL would show the same, from least to most sure. */
  public enum Strength {
    /** The rows came in a right order that the query does not promise. */
    LUCKY,
    /** The answer leaves a choice open, and another plan than ours would choose what is right. */
    POSSIBLE,
    /** The answer leaves a choice open, and MySQL's usual choices are all wrong. */
    LIKELY,
    /** The answer ends in an error, unless MySQL's plan avoids the row that causes it. */
    FAILS,
    /** It is wrong whatever MySQL chooses. */
    FIRM
  }

  /** Whether the data is the whole sample, which the learner already has. */
  public boolean isOnSample() {
    return data().equals(data().schema().sample()) && data().size() > 4;
  }

  public Dataset data() {
    return solved.data();
  }
}
