package org.lectern.grader.submission.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.text.SpreadsheetCsv;

/** The scores of several learners, for a spreadsheet. */
public final class ScorecardCsv {
  /** A summary can quote much output, and a cell's size is limited. */
  private static final int LONGEST_REASON = 400;

  private ScorecardCsv() {}

  /** One row a learner and one column an exercise. A score that Lectern could not give is blank. */
  public static String of(Map<String, Scorecard> cards) {
    List<String> exercises =
        cards.values().stream()
            .flatMap(card -> card.entries().stream())
            .map(Scorecard.Entry::exercise)
            .distinct()
            .toList();
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        Stream.of(List.of("learner"), exercises, List.of("total", "notes"))
            .flatMap(List::stream)
            .toList());
    cards.forEach(
        (learner, card) -> {
          List<Object> row = new ArrayList<>(List.of(learner));
          for (Scorecard.Entry entry : card.entries()) {
            row.add(entry.judged() ? entry.score() : "");
          }
          row.add(card.score());
          row.add(notes(card));
          rows.add(row);
        });
    return SpreadsheetCsv.csv(rows);
  }

  /** The reason for every point that is lost. */
  private static String notes(Scorecard card) {
    List<String> notes = new ArrayList<>(card.notes());
    for (Scorecard.Entry entry : card.answered()) {
      if (!entry.passed()) {
        notes.add(entry.exercise() + ": " + shortened(entry.verdict().summary()));
      }
    }
    if (!card.missing().isEmpty()) {
      notes.add(
          card.missing().stream()
              .map(Scorecard.Entry::exercise)
              .collect(Collectors.joining(", ", "No file answers ", ".")));
    }
    return VerdictText.oneLine(String.join(" ", notes));
  }

  private static String shortened(String reason) {
    return reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "…" : reason;
  }
}
