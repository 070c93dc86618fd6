package org.lectern.grader.kind.sql.feedback;

import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.search.FailingDataset;

/** The opening of the feedback: what works, then what differs. */
public final class SqlSummary {
  private SqlSummary() {}

  /**
   * The sentences that come before a counterexample.
   *
   * @param sample how the answer did on the sample
   */
  public static String of(FailingDataset failing, SampleResult sample) {
    boolean writes =
        !failing.solved().expected().changed().isEmpty()
            || failing.solved().expected().results().isEmpty();
    String place =
        failing.data().size() == 0
            ? "when every table is empty, "
            : failing.isOnSample() ? "on the sample " : "on this data ";
    String where =
        sample == SampleResult.RIGHT
            ? "But " + place
            : Character.toUpperCase(place.charAt(0)) + place.substring(1);
    if (failing.actual().error() != null) {
      return works(sample, writes, false) + where + "it ends in an error:";
    }
    RowMismatch mismatch = failing.mismatches().get(0);
    return switch (mismatch.kind()) {
      case COLUMNS -> columns(mismatch.expected(), mismatch.actual());
      case ROWS ->
          mismatch.isTable()
              ? tables(failing, sample, where)
              : works(sample, false, true) + where + rows(mismatch) + ":";
      case ORDER ->
          sample == SampleResult.WRONG_ROWS
              ? works(sample, false, true) + where + "the rows come in the wrong order:"
              : "You have the right rows. " + where + "they come in the wrong order:";
      case OPEN_ORDER ->
          "You have the right rows. Their order is right only by luck, because your query lets "
              + failing.data().schema().dialect().traits().product()
              + " return these in any order:";
    };
  }

  /** How an answer did on the sample. */
  public enum SampleResult {
    RIGHT,
    WRONG_ORDER,
    WRONG_ROWS,
    /** The sample has no one right result, or is itself the evidence. */
    NOT_JUDGED
  }

  private static String works(SampleResult sample, boolean writes, boolean hasColumns) {
    if (sample == SampleResult.RIGHT) {
      return writes
          ? "Your answer does the right thing on the sample. "
          : "Your columns are right, and so are your rows on the sample. ";
    }
    String runs =
        hasColumns ? "Your query runs and has the right number of columns" : "Your answer runs";
    return runs
        + (sample == SampleResult.NOT_JUDGED
            ? ". "
            : ", but its result on the sample is not right yet. ");
  }

  public static String columns(ResultRows expected, ResultRows actual) {
    return "Your query runs, but it returns %s, and the task asks for %s."
        .formatted(
            Phrases.count(actual.width(), "column"), Phrases.count(expected.width(), "column"));
  }

  private static String tables(FailingDataset failing, SampleResult sample, String where) {
    RowMismatch first = failing.mismatches().get(0);
    String name = first.expected().name();
    if (failing.data().schema().table(name) == null
        && !failing.actual().changed().containsKey(name)) {
      return works(sample, true, false) + where + name + " has the wrong rows:";
    }
    SqlOutcome expected = failing.solved().expected();
    String difference;
    if (!expected.changed().containsKey(name)) {
      difference = "it changes " + name + ", which should stay as it is";
    } else if (!failing.actual().changed().containsKey(name)) {
      difference = "it leaves " + name + " as it is, which should change";
    } else {
      difference = rows(first) + " in " + name + " afterwards";
    }
    return works(sample, true, false) + where + difference + ":";
  }

  private static String rows(RowMismatch mismatch) {
    int missing = mismatch.missing().size();
    int extra = mismatch.extra().size();
    if (missing == extra) {
      return Phrases.rowsAre(missing) + " different";
    }
    if (extra == 0) {
      return Phrases.rowsAre(missing) + " missing";
    }
    String surplus = Phrases.rowsAre(extra) + " extra";
    return missing == 0 ? surplus : Phrases.rowsAre(missing) + " missing and " + surplus;
  }
}
