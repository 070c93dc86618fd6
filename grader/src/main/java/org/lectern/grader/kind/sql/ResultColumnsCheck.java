package org.lectern.grader.kind.sql;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.grader.kind.sql.compare.RowComparisonRules;
import org.lectern.grader.kind.sql.definition.DefinitionDifference;
import org.lectern.grader.kind.sql.feedback.Phrases;
import org.lectern.grader.kind.sql.feedback.RowSymptoms;
import org.lectern.grader.kind.sql.feedback.SqlSummary;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.run.SqlOutcome;

/** Checks what does not depend on the data: the number of results, and their columns. */
final class ResultColumnsCheck {
  private ResultColumnsCheck() {}

  static Optional<DefinitionDifference> compare(
      SqlOutcome expected, SqlOutcome actual, RowComparisonRules rules) {
    int count = expected.results().size();
    int skipped = actual.results().size() - count;
    if (skipped < 0) {
      return DefinitionDifference.saying(
          count == 1
              ? "Your answer runs, but it returns no result."
              : "Your answer returns %s, and the task asks for %s."
                  .formatted(
                      Phrases.count(count + skipped, "result"), Phrases.count(count, "result")),
          "Write a statement for each thing that the task asks to see.");
    }
    for (int i = 0; i < count && rules.columnNames(); i++) {
      List<String> wanted = expected.results().get(i).columns();
      List<String> given = actual.results().get(i + skipped).columns();
      if (wanted.size() == given.size()
          && !comparable(wanted, rules).equals(comparable(given, rules))) {
        return DefinitionDifference.saying(
            "Your query has the right number of columns, but they are headed "
                + Phrases.list(given)
                + ".",
            "They should be headed "
                + Phrases.list(wanted)
                + (rules.columnOrder() ? ", in that order" : "")
                + ". AS names a column.");
      }
    }
    return Optional.empty();
  }

  private static List<String> comparable(List<String> headings, RowComparisonRules rules) {
    Stream<String> lower = headings.stream().map(heading -> heading.toLowerCase(Locale.ROOT));
    return (rules.columnOrder() ? lower : lower.sorted()).toList();
  }

  /** Reports a wrong number of columns when the results were empty on every dataset. */
  static Optional<DefinitionDifference> width(SqlOutcome expected, SqlOutcome actual) {
    int skipped = actual.results().size() - expected.results().size();
    for (int i = 0; i < expected.results().size(); i++) {
      ResultRows wanted = expected.results().get(i);
      ResultRows given = actual.results().get(i + skipped);
      if (wanted.width() != given.width()) {
        return DefinitionDifference.saying(
            SqlSummary.columns(wanted, given), RowSymptoms.columns(wanted, given));
      }
    }
    return Optional.empty();
  }
}
