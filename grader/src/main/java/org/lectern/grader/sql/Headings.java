package org.lectern.grader.sql;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.grader.sql.compare.Rules;
import org.lectern.grader.sql.definition.Flaw;
import org.lectern.grader.sql.feedback.Summary;
import org.lectern.grader.sql.feedback.Symptoms;
import org.lectern.grader.sql.feedback.Words;
import org.lectern.grader.sql.run.Outcome;
import org.lectern.grader.sql.run.Rows;

/** What can be wrong with an answer's results on any data: their number, and their columns. */
final class Headings {
  private Headings() {}

  static Optional<Flaw> compare(Outcome expected, Outcome actual, Rules rules) {
    int due = expected.results().size();
    int skipped = actual.results().size() - due;
    if (skipped < 0) {
      return flaw(
          due == 1
              ? "Your answer runs, but it returns no result."
              : "Your answer returns "
                  + Words.count(due + skipped, "result")
                  + ", and the task asks for "
                  + Words.count(due, "result")
                  + ".",
          "Write a statement for each thing that the task asks to see.");
    }
    for (int i = 0; i < due && rules.columnNames(); i++) {
      List<String> wanted = expected.results().get(i).columns();
      List<String> given = actual.results().get(i + skipped).columns();
      if (wanted.size() == given.size()
          && !comparable(wanted, rules).equals(comparable(given, rules))) {
        return flaw(
            "Your query has the right number of columns, but they are headed "
                + Words.list(given)
                + ".",
            "They should be headed "
                + Words.list(wanted)
                + (rules.columnOrder() ? ", in that order" : "")
                + ". AS names a column.");
      }
    }
    return Optional.empty();
  }

  private static List<String> comparable(List<String> headings, Rules rules) {
    Stream<String> lower = headings.stream().map(heading -> heading.toLowerCase(Locale.ROOT));
    return (rules.columnOrder() ? lower : lower.sorted()).toList();
  }

  /** For a wrong number of columns that no rows were found to show. */
  static Optional<Flaw> width(Outcome expected, Outcome actual) {
    int skipped = actual.results().size() - expected.results().size();
    for (int i = 0; i < expected.results().size(); i++) {
      Rows wanted = expected.results().get(i);
      Rows given = actual.results().get(i + skipped);
      if (wanted.width() != given.width()) {
        return flaw(Summary.columns(wanted, given), Symptoms.columns(wanted, given));
      }
    }
    return Optional.empty();
  }

  private static Optional<Flaw> flaw(String summary, String advice) {
    return Optional.of(new Flaw(summary, null, advice));
  }
}
