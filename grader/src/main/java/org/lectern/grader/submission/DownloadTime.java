package org.lectern.grader.submission;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The time in a name from a bulk download. Brightspace writes it as its user prefers, without the
 * colon.
 */
final class DownloadTime {
  private static final Pattern WITH_MONTH_NAME =
      Pattern.compile(
          "(?:(\\d\\d?)\\.? (?:de )?)?(\\p{L}{3,})\\.?,? (?:(\\d\\d?), )?(?:de )?(\\d{4}),? (\\d\\d?)\\D{0,3}(\\d\\d)\\h*(?:([ap])\\.? ?m\\.?)?");
  private static final List<Locale> LANGUAGES =
      Stream.of("en", "fr", "es", "pt", "nl", "de").map(Locale::forLanguageTag).toList();

  private DownloadTime() {}

  /** A text that sorts as the time does, if the time can be read. */
  static Optional<String> sortable(String time) {
    if (time.matches("|\\d{4}(-\\d\\d){5}|\\d{4}-\\d\\d-\\d\\d \\d\\d\\D?\\d\\d")) {
      return Optional.of(time);
    }
    Matcher parts = WITH_MONTH_NAME.matcher(time.toLowerCase(Locale.ROOT));
    if (!parts.matches() || (parts.group(1) == null) == (parts.group(3) == null)) {
      return Optional.empty();
    }
    int day = Integer.parseInt(parts.group(parts.group(1) == null ? 3 : 1));
    int written = Integer.parseInt(parts.group(5));
    int hour =
        parts.group(7) == null ? written : written % 12 + (parts.group(7).equals("p") ? 12 : 0);
    return month(parts.group(2))
        .map(
            month ->
                String.format(
                    Locale.ROOT,
                    "%s-%02d-%02d %02d%s",
                    parts.group(4),
                    month.getValue(),
                    day,
                    hour,
                    parts.group(6)));
  }

  private static Optional<Month> month(String start) {
    List<Month> months =
        Stream.of(Month.values())
            .filter(
                month ->
                    LANGUAGES.stream()
                        .anyMatch(
                            language ->
                                month
                                    .getDisplayName(TextStyle.FULL, language)
                                    .toLowerCase(Locale.ROOT)
                                    .startsWith(start)))
            .toList();
    return months.size() == 1 ? Optional.of(months.get(0)) : Optional.empty();
  }
}
