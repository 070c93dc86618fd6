package org.lectern.grader.kind.sql.feedback;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.edit.SqlEdits;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/** Names the mistakes that can be seen from the rows alone. */
public final class RowSymptoms {
  private RowSymptoms() {}

  /** Advice for a difference that has only one explanation. */
  static Optional<SqlAdvice> certain(FailingDataset failing, SqlScript answer, SqlScript solution) {
    RowMismatch mismatch = failing.mismatches().get(0);
    if (mismatch.kind() == RowMismatch.Kind.COLUMNS) {
      return SqlAdvice.of(
          solution.has(Command.Show.class) && !answer.has(Command.Show.class)
              ? "The task asks how the database is set up, not which rows it holds."
              : columns(mismatch.expected(), mismatch.actual()));
    }
    if (mismatch.kind() != RowMismatch.Kind.ROWS && mismatch.actual().ranks() == null) {
      return SqlAdvice.of(
          "Without ORDER BY at the end of a query, its rows may come in any order. Add one.");
    }
    if (mismatch.kind() == RowMismatch.Kind.OPEN_ORDER) {
      return SqlAdvice.of("These rows tie on your ORDER BY. Add a key that decides between them.");
    }
    return mismatch.isTable()
        ? write(failing, mismatch, answer, solution).or(() -> spelling(mismatch))
        : spelling(mismatch);
  }

  public static String columns(ResultRows expected, ResultRows actual) {
    return (actual.width() > expected.width()
            ? "List only the columns that the task asks for: "
            : "List every column that the task asks for: ")
        + Phrases.list(expected.columns().stream().map(RowSymptoms::heading).toList())
        + ".";
  }

  /** The heading of an unnamed expression is a piece of the solution, so it is not shown. */
  private static String heading(String heading) {
    return heading.matches("[\\p{L}\\d_ ]+") && !heading.matches("(?i)CASE .*|\\d+")
        ? heading
        : "a computed value";
  }

  private static Optional<SqlAdvice> write(
      FailingDataset failing, RowMismatch mismatch, SqlScript answer, SqlScript solution) {
    String table = mismatch.expected().name();
    if (!failing.actual().changed().containsKey(table)) {
      return answer.has(Command.Begin.class)
              && !answer.has(Command.Commit.class)
              && !answer.has(Command.Rollback.class)
          ? SqlAdvice.of(
              "Your transaction is never committed, so its changes are lost. End it with COMMIT.")
          : Optional.empty();
    }
    for (Write write : writesTo(table, answer)) {
      if (!solution.has(Write.class) && !solution.has(Definition.class)) {
        return SqlAdvice.at(
            "This task only asks for rows. Leave out what changes " + table + ".", write.span());
      }
      if (writesTo(table, solution).isEmpty()
          && !failing.solved().expected().changed().containsKey(table)) {
        return SqlAdvice.at("Leave out the statement that changes " + table + ".", write.span());
      }
      if (isUnfiltered(write)
          && writesTo(table, solution).stream().noneMatch(RowSymptoms::isUnfiltered)) {
        String effect = write instanceof Write.Update ? "UPDATE changes" : "DELETE removes";
        return SqlAdvice.at(
            "Without WHERE, %s every row of %s. Add a WHERE that picks the rows."
                .formatted(effect, table),
            write.span());
      }
    }
    return Optional.empty();
  }

  private static List<Write> writesTo(String table, SqlScript script) {
    return script.find(Write.class).stream()
        .filter(
            write ->
                write.children().get(0).find(TableName.class).stream()
                    .anyMatch(name -> name.name().equalsIgnoreCase(table)))
        .toList();
  }

  private static boolean isUnfiltered(Write write) {
    return (write instanceof Write.Update || write instanceof Write.Delete)
        && SqlEdits.where(write) == null
        && write.children().get(0) instanceof TableSource.Named
        && write.children().stream().noneMatch(Query.Limit.class::isInstance);
  }

  private static Optional<SqlAdvice> spelling(RowMismatch mismatch) {
    Map<String, UnaryOperator<String>> normalizers = new LinkedHashMap<>();
    normalizers.put("letter case", text -> text.toLowerCase(Locale.ROOT));
    normalizers.put("spaces", text -> text.replaceAll("[\\s\\h]", ""));
    normalizers.put(
        "spaces and letter case", text -> text.replaceAll("[\\s\\h]", "").toLowerCase(Locale.ROOT));
    List<RowMismatch.ChangedCell> pair = mismatch.changedCells();
    for (Map.Entry<String, UnaryOperator<String>> normalizer : normalizers.entrySet()) {
      if (!pair.isEmpty() && pair.stream().allMatch(cells -> alike(cells, normalizer.getValue()))) {
        return SqlAdvice.of(
            "The difference is only in %s: %s is expected, and yours is %s."
                .formatted(
                    normalizer.getKey(),
                    pair.get(0).expected().shown(),
                    pair.get(0).actual().shown()));
      }
    }
    return Optional.empty();
  }

  private static boolean alike(RowMismatch.ChangedCell cells, UnaryOperator<String> normalizer) {
    String expected = cells.expected().text();
    String actual = cells.actual().text();
    return expected != null
        && actual != null
        && normalizer.apply(expected).equals(normalizer.apply(actual));
  }
}
