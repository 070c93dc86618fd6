package org.lectern.grader.submission.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** CSV that a spreadsheet opens safely: it reads it as UTF-8, and takes no text for a formula. */
public final class SpreadsheetCsv {
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20]|[\t\r\n]");

  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  /** A summary can quote much output, and a cell's size is limited. */
  private static final int LONGEST_REASON = 400;

  private SpreadsheetCsv() {}

  /** A cell is a {@link BigDecimal}, or else text. */
  public static String csv(List<? extends List<?>> rows) {
    StringBuilder csv = new StringBuilder("\uFEFF");
    for (List<?> row : rows) {
      csv.append(row.stream().map(SpreadsheetCsv::cell).collect(Collectors.joining(",")))
          .append("\r\n");
    }
    return csv.toString();
  }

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
    return csv(rows);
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

  private static String cell(Object value) {
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
    String text = value.toString();
    // Always quoted: where the list separator is a semicolon, bare text would be split at one.
    return text.isEmpty()
        ? ""
        : QUOTED.format(FORMULA.matcher(text).lookingAt() ? "'" + text : text);
  }
}
