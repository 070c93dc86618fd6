package org.lectern.grader.runtime.database.mysql.function;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Time;

/** Writes dates and times as DATE_FORMAT does. */
final class DateFormats {
  static final List<String> MONTHS = names(Month.values());
  static final List<String> DAYS = names(DayOfWeek.values());

  private DateFormats() {}

  static @Nullable String monthName(DateTime date, List<String> names) {
    return date.month() == 0 ? null : names.get(date.month() - 1);
  }

  static String dayName(DateTime date, List<String> names) {
    return names.get(date.toLocalDate().getDayOfWeek().ordinal());
  }

  /** Null if the format asks for something that the value does not have. */
  static @Nullable String format(@Nullable DateTime date, Time time, String format) {
    return format(date, time, format, ServerLocale.named("en_US"));
  }

  static @Nullable String format(
      @Nullable DateTime date, Time time, String format, ServerLocale locale) {
    StringBuilder text = new StringBuilder(time.micros() < 0 ? "-" : "");
    for (int i = 0; i < format.length(); i++) {
      if (format.charAt(i) != '%' || i + 1 == format.length()) {
        text.append(format.charAt(i));
        continue;
      }
      char letter = format.charAt(++i);
      String part =
          "YymcdeDMbWawjUuVvXx".indexOf(letter) < 0
              ? ofTime(time, letter)
              : date == null ? null : ofDate(date, letter, locale);
      if (part == null) {
        return null;
      }
      text.append(part);
    }
    return format.isEmpty() ? null : text.toString();
  }

  static @Nullable String standard(String kind, String region) {
    List<String> parts =
        switch (region.toUpperCase(Locale.ROOT)) {
          case "USA" -> List.of("%m.%d.%Y", "%h:%i:%s %p", "%Y-%m-%d %H.%i.%s");
          case "JIS", "ISO" -> List.of("%Y-%m-%d", "%H:%i:%s", "%Y-%m-%d %H:%i:%s");
          case "EUR" -> List.of("%d.%m.%Y", "%H.%i.%s", "%Y-%m-%d %H.%i.%s");
          case "INTERNAL" -> List.of("%Y%m%d", "%H%i%s", "%Y%m%d%H%i%s");
          default -> null;
        };
    return parts == null ? null : parts.get(kind.equals("DATE") ? 0 : kind.equals("TIME") ? 1 : 2);
  }

  private static String ofTime(Time time, char letter) {
    long hourOf12 = (time.hour() + 11) % 12 + 1;
    return switch (letter) {
      case 'H' -> two(time.hour());
      case 'k' -> Long.toString(time.hour());
      case 'h', 'I' -> two(hourOf12);
      case 'l' -> Long.toString(hourOf12);
      case 'i' -> two(time.minute());
      case 's', 'S' -> two(time.second());
      case 'f' -> Time.padded(time.microsecond(), 6);
      case 'p' -> time.hour() % 24 < 12 ? "AM" : "PM";
      case 'r' ->
          two(hourOf12)
              + ":"
              + two(time.minute())
              + ":"
              + two(time.second())
              + " "
              + ofTime(time, 'p');
      case 'T' -> two(time.hour()) + ":" + two(time.minute()) + ":" + two(time.second());
      default -> String.valueOf(letter);
    };
  }

  private static @Nullable String ofDate(DateTime date, char letter, ServerLocale locale) {
    return switch (letter) {
      case 'Y' -> Time.padded(date.year(), 4);
      case 'y' -> two(date.year() % 100);
      case 'm' -> two(date.month());
      case 'c' -> Integer.toString(date.month());
      case 'd' -> two(date.day());
      case 'e' -> Integer.toString(date.day());
      case 'D' -> date.day() + suffix(date.day());
      case 'M' -> monthName(date, locale.months());
      case 'b' -> monthName(date, locale.shortMonths());
      default -> date.isComplete() ? ofCalendar(date, letter, locale) : null;
    };
  }

  private static String ofCalendar(DateTime date, char letter, ServerLocale locale) {
    LocalDate day = date.toLocalDate();
    return switch (letter) {
      case 'W' -> dayName(date, locale.days());
      case 'a' -> dayName(date, locale.shortDays());
      case 'w' -> Integer.toString(day.getDayOfWeek().getValue() % 7);
      case 'j' -> Time.padded(day.getDayOfYear(), 3);
      case 'X' -> Long.toString(Week.of(day, 2).year());
      case 'x' -> Long.toString(Week.of(day, 3).year());
      default -> two(Week.of(day, "UuVv".indexOf(letter)).number());
    };
  }

  private static List<String> names(Enum<?>[] constants) {
    return Stream.of(constants)
        .map(each -> each.name().charAt(0) + each.name().substring(1).toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String suffix(int day) {
    return day / 10 == 1 || day % 10 > 3 ? "th" : List.of("th", "st", "nd", "rd").get(day % 10);
  }

  private static String two(long number) {
    return Time.padded(number, 2);
  }
}
