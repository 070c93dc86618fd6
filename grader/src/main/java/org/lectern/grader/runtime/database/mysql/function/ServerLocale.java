package org.lectern.grader.runtime.database.mysql.function;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.Values;
import org.lectern.grader.text.ResourceText;

/**
 * The names of months and days in one language, and its way of writing numbers.
 *
 * @param example how it writes 1234567.8
 */
record ServerLocale(
    String example,
    List<String> months,
    List<String> shortMonths,
    List<String> days,
    List<String> shortDays) {
  private static final Map<String, ServerLocale> ALL =
      ResourceText.read(ServerLocale.class, "locales.txt")
          .lines()
          .map(line -> line.split("\\|", -1))
          .collect(
              Collectors.toMap(
                  row -> row[0].toLowerCase(Locale.ROOT),
                  row ->
                      new ServerLocale(
                          row[1], list(row[2]), list(row[3]), list(row[4]), list(row[5]))));

  static ServerLocale named(String name) {
    ServerLocale locale = ALL.get(name.toLowerCase(Locale.ROOT));
    if (locale == null) {
      throw SqlError.unsupported("the locale " + Values.quoted(name));
    }
    return locale;
  }

  /** Writes a number with all its decimals. */
  String number(BigDecimal value) {
    String[] parts = value.abs().toPlainString().split("\\.", -1);
    String separator = example.substring(0, example.length() - 2).replaceAll("\\d", "");
    // In India only the last group has three digits.
    String groups =
        example.startsWith("12,") ? "(?<=\\d)(?=(\\d\\d)*\\d{3}$)" : "(?<=\\d)(?=(\\d{3})+$)";
    return (value.signum() < 0 ? "-" : "")
        + (separator.isEmpty() ? parts[0] : parts[0].replaceAll(groups, separator.substring(0, 1)))
        + (parts.length > 1 ? example.charAt(example.length() - 2) + parts[1] : "");
  }

  private static List<String> list(String names) {
    return List.of(names.split(",", -1));
  }
}
