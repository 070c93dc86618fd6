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

  private static final int LONGEST_FEEDBACK = 20_000;

  private ScorecardCsv() {}

  /**
   * One row a learner and one column an exercise. A score that Lectern could not give is blank. An
   * LMS's download adds its id, its late mark and the feedback.
   */
  public static String of(Map<DownloadedLearner, Scorecard> cards, boolean download) {
    List<String> exercises =
        cards.values().stream()
            .flatMap(card -> card.entries().stream())
            .map(Scorecard.Entry::exercise)
            .distinct()
            .toList();
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        Stream.of(
                download ? List.of("learner", "lms id", "late") : List.of("learner"),
                exercises,
                download ? List.of("total", "notes", "feedback") : List.of("total", "notes"))
            .flatMap(List::stream)
            .toList());
    cards.forEach(
        (learner, card) -> {
          List<Object> row = new ArrayList<>(List.of(learner.name()));
          if (download) {
            row.addAll(List.of(learner.id(), learner.late() ? "late" : ""));
          }
          for (Scorecard.Entry entry : card.entries()) {
            row.add(entry.judged() ? entry.score() : "");
          }
          row.add(card.score());
          row.add(notes(card));
          if (download) {
            row.add(feedback(card));
          }
          rows.add(row);
        });
    return SpreadsheetCsv.csv(rows);
  }

  /** The reason for every point that is lost. */
  private static String notes(Scorecard card) {
    List<String> notes = new ArrayList<>(card.notes());
    for (Scorecard.Entry entry : card.answered()) {
      if (!entry.passed()) {
        notes.add(entry.exercise() + ": " + shortened(entry.verdict().summary(), LONGEST_REASON));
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

  /** All that the learner should be told. */
  static String feedback(Scorecard card) {
    return shortened(VerdictText.of(card), LONGEST_FEEDBACK);
  }

  private static String shortened(String text, int longest) {
    return text.length() > longest ? text.substring(0, longest) + "…" : text;
  }
}
