package org.lectern.grader.kind.sql.feedback;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetScript;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Difference;

/** Formats a failing dataset, with the solution's and the answer's rows, as a counterexample. */
public final class DatasetEvidence {
  private static final int FEW_LINES = 4;
  private static final int MOST_LINES = 10;
  private static final String INDENT = "\n            ";

  private DatasetEvidence() {}

  /**
   * Gives the data, and both outcomes.
   *
   * @param scripts if any are given, the tables and columns that none of them uses are folded
   */
  public static Counterexample of(FailingDataset failing, SqlScript... scripts) {
    Dataset data = failing.data();
    RelevantColumns relevant = new RelevantColumns(failing, List.of(scripts));
    List<ShownRows> tables =
        data.schema().tables().stream()
            .filter(table -> !failing.isOnSample() && !data.rows(table).isEmpty())
            .map(table -> new ShownRows(ResultRows.of(data, table), relevant.folded(table), null))
            .toList();
    StringJoiner text = new StringJoiner("\n\n");
    if (!tables.isEmpty()) {
      text.add(tables(tables));
    }
    SqlError error = failing.actual().error();
    if (error != null) {
      text.add("  " + error.describe());
    }
    List<Difference> differences = new ArrayList<>();
    for (RowMismatch mismatch : failing.mismatches()) {
      ShownRows expected = ShownRows.afterWrite(mismatch.expected(), data, relevant);
      ShownRows actual = ShownRows.afterWrite(mismatch.actual(), data, relevant);
      text.add(outcomes(mismatch, expected, actual));
      differences.add(difference(mismatch, expected, actual));
    }
    return new Counterexample(
        failing.isOnSample() && data.isLarge() ? DatasetScript.THE_SAMPLE : DatasetScript.of(data),
        text.toString(),
        tables.stream().map(table -> table.table(table.kept(null))).toList(),
        differences);
  }

  private static String tables(List<ShownRows> tables) {
    StringJoiner text = new StringJoiner("\n");
    int columns = 0;
    for (ShownRows table : tables) {
      if (!table.isFolded()) {
        text.add("  " + table.rows().name() + " " + table.heading());
        text.add("    " + table.lines(table.all(), "\n    ", MOST_LINES));
        columns += table.folded().size();
      }
    }
    int others = (int) tables.stream().filter(ShownRows::isFolded).count();
    List<String> folded = new ArrayList<>();
    if (others > 0) {
      folded.add(Phrases.count(others, "table"));
    }
    if (columns > 0) {
      folded.add(Phrases.count(columns, "column"));
    }
    if (!folded.isEmpty()) {
      text.add("  Left out, since they play no part: " + String.join(" and ", folded) + ".");
    }
    return text.toString();
  }

  /** Both sides in full, or only where they differ if they are long. */
  public static String outcomes(RowMismatch mismatch) {
    return outcomes(
        mismatch, ShownRows.whole(mismatch.expected()), ShownRows.whole(mismatch.actual()));
  }

  private static String outcomes(RowMismatch mismatch, ShownRows expected, ShownRows actual) {
    boolean brief =
        Math.max(mismatch.expected().size(), mismatch.actual().size()) > FEW_LINES
            && mismatch.kind() == RowMismatch.Kind.ROWS;
    List<Integer> wanted = brief ? mismatch.missing() : expected.all();
    List<Integer> given = brief ? mismatch.extra() : actual.all();
    int most = brief ? FEW_LINES : MOST_LINES;
    StringJoiner text = new StringJoiner("\n  ", "  ", "");
    if (mismatch.isTable()) {
      boolean marks = expected.marks(wanted, most) || actual.marks(given, most);
      text.add(
          mismatch.expected().name()
              + " afterwards"
              + (expected.folded().isEmpty() ? "" : " " + expected.heading())
              + (marks ? ", with * after each changed value" : ""));
    }
    text.add((brief ? "missing:  " : "expected: ") + expected.lines(wanted, INDENT, most));
    if (mismatch.kind() != RowMismatch.Kind.OPEN_ORDER) {
      text.add((brief ? "extra:    " : "yours:    ") + actual.lines(given, INDENT, most));
    }
    return text.toString();
  }

  private static Difference difference(RowMismatch mismatch, ShownRows expected, ShownRows actual) {
    boolean differ = mismatch.kind() == RowMismatch.Kind.ROWS;
    List<Integer> wanted = expected.kept(differ ? mismatch.missing() : null);
    List<Integer> given = actual.kept(differ ? mismatch.extra() : null);
    return new Difference(
        expected.table(wanted),
        actual.table(given),
        places(wanted, mismatch.missing()),
        places(given, mismatch.extra()));
  }

  /** Where the marked rows are among those that are kept. */
  private static List<Integer> places(List<Integer> kept, List<Integer> marked) {
    Set<Integer> rows = new HashSet<>(marked);
    return IntStream.range(0, kept.size()).filter(i -> rows.contains(kept.get(i))).boxed().toList();
  }
}
