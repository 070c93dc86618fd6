package org.lectern.grader.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** CSV that a spreadsheet opens safely: it reads it as UTF-8, and takes no text for a formula. */
public final class SpreadsheetCsv {
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20]|[\t\r\n]");

  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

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
