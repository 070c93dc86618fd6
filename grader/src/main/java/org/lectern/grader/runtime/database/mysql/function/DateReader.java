package org.lectern.grader.runtime.database.mysql.function;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Temporals;
import org.lectern.grader.runtime.database.value.Time;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** STR_TO_DATE: reads one text by a format. The fields that the text does not reach stay zero. */
final class DateReader {
  private final String text;
  private int at;
  private boolean failed;
  private long year;
  private long month;
  private long day;
  private long hour;
  private long minute;
  private long second;
  private long micros;
  private long dayOfYear;
  private long weekday;
  private long week = -1;
  private int weekMode;
  private boolean twelveHour;
  private boolean afternoon;

  private DateReader(String text) {
    this.text = text;
  }

  static Scalar compile(CompiledArguments arguments) {
    Type type = typeOf(arguments.constantText(1));
    return FunctionLibrary.compile(
        arguments,
        "xx",
        type,
        values -> {
          DateReader reader = new DateReader(values.text(0));
          DateTime moment =
              reader.read(values.text(1).replace("%T", "%H:%i:%s").replace("%r", "%I:%i:%s %p"));
          if (moment != null
              && type.base() != DataType.TIME
              && (lacksYear(moment, arguments.environment())
                  || !new DateRules(arguments.environment()).accepts(moment))) {
            return null;
          }
          if (moment == null || !reader.text.substring(reader.at).isBlank()) {
            arguments
                .environment()
                .warn(
                    moment == null ? 1411 : 1292,
                    Values.quoted(values.text(0))
                        + " does not fit the format "
                        + Values.quoted(values.text(1))
                        + ".");
          }
          return moment == null || type.base() != DataType.TIME ? moment : moment.time();
        });
  }

  private static boolean lacksYear(DateTime moment, SessionEnvironment environment) {
    return moment.year() == 0
        && environment.has(ServerDifference.STRICT_DATES)
        && environment.system().hasMode("NO_ZERO_DATE");
  }

  private static Type typeOf(@Nullable String format) {
    if (format == null) {
      return Type.dateTime(6);
    }
    int scale = format.contains("%f") ? 6 : 0;
    if (!format.matches("(?s).*%[HISThiklrsf].*")) {
      return Type.DATE;
    }
    return format.matches("(?s).*%[MVUXYWabcjmvuxywdeD].*")
        ? Type.dateTime(scale)
        : Type.time(scale);
  }

  private @Nullable DateTime read(String format) {
    for (int i = 0; i < format.length() && !failed; i++) {
      skip(Character::isWhitespace);
      char next = format.charAt(i);
      if (at == text.length()) {
        break;
      } else if (next == '%' && i + 1 < format.length()) {
        field(format.charAt(++i));
      } else if (!Character.isWhitespace(next)) {
        failed = text.charAt(at++) != next;
      }
    }
    if (twelveHour) {
      failed |= hour < 1 || hour > 12;
      hour = hour % 12 + (afternoon ? 12 : 0);
    }
    DateTime date = failed || hour > 23 || minute > 59 || second > 59 ? null : date();
    return date == null ? null : date.at(Time.of(hour, minute, second, micros).micros());
  }

  private @Nullable DateTime date() {
    LocalDate first = LocalDate.of((int) year, 1, 1);
    if (week >= 0 && weekday > 0) {
      for (LocalDate each = first.minusDays(7);
          each.getYear() <= year + 1;
          each = each.plusDays(1)) {
        if (each.getDayOfWeek().getValue() == weekday
            && Week.of(each, weekMode).equals(new Week(year, week))) {
          return DateTime.checked(each.getYear(), each.getMonthValue(), each.getDayOfMonth());
        }
      }
      return null;
    }
    return dayOfYear > 0
        ? DateTime.ofEpochMicros(first.plusDays(dayOfYear - 1).toEpochDay() * Time.DAY)
        : DateTime.checked(year, month, day);
  }

  private void field(char letter) {
    int start = at;
    switch (letter) {
      case 'Y', 'y', 'X', 'x' -> {
        year = number(letter == 'y' ? 2 : 4);
        year = at - start <= 2 ? Temporals.fullYear(year) : year;
      }
      case 'm', 'c' -> month = number(2);
      case 'M', 'b' -> month = name(DateFormats.MONTHS, letter == 'b');
      case 'd', 'e' -> day = number(2);
      case 'D' -> {
        day = number(2);
        at = Math.min(text.length(), at + 2);
      }
      case 'H', 'k', 'h', 'I', 'l' -> {
        hour = number(2);
        twelveHour = letter != 'H' && letter != 'k';
      }
      case 'i' -> minute = number(2);
      case 's', 'S' -> second = number(2);
      case 'f' -> micros = number(6) * (long) Math.pow(10, 6.0 - (at - start));
      case 'p' -> {
        afternoon = name(List.of("AM", "PM"), false) == 2;
        failed |= !twelveHour;
      }
      case 'j' -> dayOfYear = number(3);
      case 'W', 'a' -> weekday = name(DateFormats.DAYS, letter == 'a');
      case 'w' -> weekday = (number(1) + 6) % 7 + 1;
      case 'U', 'u', 'V', 'v' -> {
        week = number(2);
        weekMode = "UuVv".indexOf(letter);
      }
      case '#' -> skip(Character::isDigit);
      case '@' -> skip(Character::isLetter);
      case '.' -> skip(each -> !Character.isLetterOrDigit(each));
      default -> failed = true;
    }
  }

  private long number(int mostDigits) {
    int start = at;
    skip(each -> each >= '0' && each <= '9' && at - start < mostDigits);
    failed |= at == start;
    return at == start ? 0 : Long.parseLong(text, start, at, 10);
  }

  /** The place, from 1, of the one name that the next word begins. */
  private long name(List<String> names, boolean abbreviated) {
    int start = at;
    skip(Character::isLetter);
    int length = at - start;
    List<String> found =
        names.stream().filter(name -> name.regionMatches(true, 0, text, start, length)).toList();
    failed |= found.size() != 1 || (abbreviated && length > 3);
    return failed ? 0 : names.indexOf(found.get(0)) + 1;
  }

  private void skip(IntPredicate wanted) {
    while (at < text.length() && wanted.test(text.charAt(at))) {
      at++;
    }
  }
}
