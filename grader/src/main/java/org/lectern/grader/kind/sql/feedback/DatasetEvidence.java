package org.lectern.grader.kind.sql.feedback;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetScript;
import org.lectern.grader.kind.sql.run.ResultCell;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Difference;
import org.lectern.grader.verdict.Table;

/** Formats a failing dataset, with the solution's and the answer's rows, as a counterexample. */
public final class DatasetEvidence {
  private static final int FEW_LINES = 4;
  private static final int MOST_LINES = 10;
  private static final int MOST_TABLE_ROWS = 200;
  private static final String INDENT = "\n            ";

  private DatasetEvidence() {}

  public static Counterexample of(FailingDataset failing) {
    List<ResultRows> tables = failing.isOnSample() ? List.of() : tables(failing.data());
    StringJoiner text = new StringJoiner("\n\n");
    if (!tables.isEmpty()) {
      text.add(tables.stream().map(DatasetEvidence::table).collect(Collectors.joining("\n")));
    }
    SqlError error = failing.actual().error();
    if (error != null) {
      text.add("  " + error.describe());
    }
    failing.mismatches().forEach(mismatch -> text.add(outcomes(mismatch)));
    return new Counterexample(
        DatasetScript.of(failing.data()),
        text.toString(),
        tables.stream().map(DatasetEvidence::head).toList(),
        failing.mismatches().stream().map(DatasetEvidence::difference).toList());
  }

  private static List<ResultRows> tables(Dataset data) {
    return data.schema().tables().stream()
        .map(table -> ResultRows.of(data, table))
        .filter(rows -> rows.size() > 0)
        .toList();
  }

  private static String table(ResultRows table) {
    return "  "
        + table.name()
        + " ("
        + String.join(", ", table.columns())
        + ")\n    "
        + lines(table.rows(), "\n    ", MOST_LINES);
  }

  /** Both sides in full, or only where they differ if they are long. */
  public static String outcomes(RowMismatch mismatch) {
    ResultRows expected = mismatch.expected();
    ResultRows actual = mismatch.actual();
    String heading = mismatch.isTable() ? "  " + expected.name() + " afterwards\n" : "";
    if (Math.max(expected.size(), actual.size()) > FEW_LINES
        && mismatch.kind() == RowMismatch.Kind.ROWS) {
      return heading
          + "  missing:  "
          + lines(mismatch.missing().stream().map(expected.rows()::get).toList(), INDENT, FEW_LINES)
          + "\n  extra:    "
          + lines(mismatch.extra().stream().map(actual.rows()::get).toList(), INDENT, FEW_LINES);
    }
    String wanted = heading + "  expected: " + lines(expected.rows(), INDENT, MOST_LINES);
    return mismatch.kind() == RowMismatch.Kind.OPEN_ORDER
        ? wanted
        : wanted + "\n  yours:    " + lines(actual.rows(), INDENT, MOST_LINES);
  }

  private static String lines(List<ResultCell[]> rows, String separator, int most) {
    if (rows.isEmpty()) {
      return "no rows";
    }
    String shown =
        rows.stream().limit(most).map(DatasetEvidence::row).collect(Collectors.joining(separator));
    return rows.size() > most
        ? shown + separator + "and " + Phrases.count(rows.size() - most, "more row")
        : shown;
  }

  private static String row(ResultCell[] row) {
    String cells = Arrays.stream(row).map(ResultCell::shown).collect(Collectors.joining(", "));
    return row.length == 1 ? cells : "(" + cells + ")";
  }

  public static Difference difference(RowMismatch mismatch) {
    return new Difference(
        head(mismatch.expected()),
        head(mismatch.actual()),
        shown(mismatch.missing()),
        shown(mismatch.extra()));
  }

  private static Table head(ResultRows rows) {
    return new Table(
        rows.name(), rows.columns(), rows.texts().stream().limit(MOST_TABLE_ROWS).toList());
  }

  private static List<Integer> shown(List<Integer> indexes) {
    return indexes.stream().filter(index -> index < MOST_TABLE_ROWS).toList();
  }
}
