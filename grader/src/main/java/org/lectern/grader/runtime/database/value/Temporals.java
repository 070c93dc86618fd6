package org.lectern.grader.runtime.database.value;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.WarningListener;

/** Reads dates and times from any value, as leniently as MySQL does. Invalid ones give null. */
public final class Temporals {
  /** The day on which a TIME falls when it is used as a date, and the day of the fixed clock. */
  public static final DateTime TODAY = new DateTime(2025, 6, 15, 0);

  private static final Pattern DELIMITED =
      Pattern.compile(
          "(\\d{1,4})\\p{Punct}+(\\d{1,2})\\p{Punct}+(\\d{1,2})(?!\\d)"
              + "(?:(?:T|[\\s\\p{Punct}]+)(\\d{1,2})(?:\\p{Punct}(\\d{1,2})"
              + "(?:\\p{Punct}(\\d{1,2})(?:\\.(\\d*))?)?)?)?");
  private static final Pattern COMPACT =
      Pattern.compile(
          "(\\d{4}(?=\\d{4}(?:T?\\d{6})?(?!\\d))|\\d\\d)(\\d\\d)(\\d\\d?)"
              + "(?:T?(\\d\\d?)(?:(\\d\\d?)(?:(\\d\\d?)(?:\\.(\\d*))?)?)?)?(?!\\d)");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(-)?(?:(\\d{1,6}) +)?(\\d{1,9})(?::(\\d{1,2})(?::(\\d{1,2}))?)?(?:\\.(\\d*))?");

  private Temporals() {}

  public static @Nullable DateTime toDateTime(Object value, Type type, WarningListener warnings) {
    DateTime moment = toBound(value, type, warnings);
    if (moment != null && moment.overrunsMonth()) {
      warnings.warn(1292, notADate(Values.text(value, type)));
      return null;
    }
    return moment;
  }

  /** Reads a date for a comparison, in which MySQL lets every month have 31 days. */
  public static @Nullable DateTime toBound(Object value, Type type, WarningListener warnings) {
    if (value instanceof DateTime moment) {
      return moment;
    }
    if (value instanceof Time time) {
      return DateTime.ofEpochMicros(TODAY.epochMicros() + time.micros());
    }
    DateTime moment =
        value instanceof Number
            ? fromNumber(Numbers.toDecimal(value, type, warnings))
            : fromText(text(value, type), warnings);
    if (moment == null) {
      warnings.warn(1292, notADate(Values.text(value, type)));
    }
    return moment;
  }

  public static @Nullable Time toTime(Object value, Type type, WarningListener warnings) {
    if (value instanceof Time time) {
      return time;
    }
    if (value instanceof DateTime moment) {
      return moment.time();
    }
    String text = text(value, type);
    boolean dated = hasDateAndTime(text) || (value instanceof Long number && number > 9_999_999);
    DateTime moment = dated ? fromText(text, warnings) : null;
    Time time = moment == null ? timeFromText(text, warnings) : moment.time();
    if (time == null) {
      warnings.warn(1292, notATime(text));
    }
    return time;
  }

  /** The type that a text or number has by its shape: DATE, DATETIME, TIME, or NULL for none. */
  public static Type shapeOf(String typed) {
    String text = typed.strip();
    int point = text.lastIndexOf('.');
    boolean fraction = point > 0 && text.indexOf('.') == point;
    int scale = fraction ? text.length() - point - 1 : 0;
    if (hasDateAndTime(text)) {
      return Type.dateTime(scale);
    }
    if (text.indexOf(':') < 0 && !fraction && fromText(text, WarningListener.IGNORE) != null) {
      return Type.DATE;
    }
    return CLOCK.matcher(text).lookingAt() ? Type.time(scale) : Type.NULL;
  }

  /** A year as it is meant when written with two digits. */
  public static long fullYear(long twoDigits) {
    return twoDigits + (twoDigits < 70 ? 2000 : 1900);
  }

  private static String text(Object value, Type type) {
    String text = Values.text(value, type);
    return (type.base() == DataType.JSON ? JsonText.unquote(text) : text).strip();
  }

  private static boolean hasDateAndTime(String text) {
    Matcher parts = dateParts(text);
    return text.length() >= 12
        && parts != null
        && parts.group(4) != null
        && text.charAt(parts.end(3) == text.length() ? 0 : parts.end(3)) != '.';
  }

  private static @Nullable Matcher dateParts(String text) {
    Matcher parts = DELIMITED.matcher(text);
    return parts.lookingAt() || parts.usePattern(COMPACT).lookingAt() ? parts : null;
  }

  private static @Nullable DateTime fromText(String text, WarningListener warnings) {
    Matcher parts = dateParts(text);
    if (parts == null || number(parts, 4) > 23 || number(parts, 5) > 59 || number(parts, 6) > 59) {
      return null;
    }
    long year = number(parts, 1);
    if (parts.group(1).length() == 2 && year + number(parts, 2) + number(parts, 3) > 0) {
      year = fullYear(year);
    }
    DateTime date = DateTime.checked(year, number(parts, 2), number(parts, 3));
    if (date == null) {
      return null;
    }
    if (parts.end() < text.length()) {
      warnings.warn(1292, notADate(text));
    }
    return date.at(
        Time.of(number(parts, 4), number(parts, 5), number(parts, 6), fraction(parts.group(7)))
            .micros());
  }

  private static @Nullable DateTime fromNumber(BigDecimal number) {
    if (number.signum() == 0) {
      return DateTime.ZERO;
    }
    if (number.compareTo(BigDecimal.valueOf(101)) < 0 || number.precision() - number.scale() > 14) {
      return null;
    }
    long whole = number.longValue();
    int digits = Long.toString(whole).length();
    String text = Time.padded(whole, digits <= 6 ? 6 : digits <= 8 ? 8 : digits <= 12 ? 12 : 14);
    DateTime moment = digits == 7 ? null : fromText(text, WarningListener.IGNORE);
    long micros = number.remainder(BigDecimal.ONE).movePointRight(6).longValue();
    return moment == null || digits <= 8 ? moment : moment.at(moment.micros() + micros);
  }

  private static @Nullable Time timeFromText(String text, WarningListener warnings) {
    Matcher parts = CLOCK.matcher(text);
    if (!parts.lookingAt()) {
      return null;
    }
    boolean compact = parts.group(2) == null && parts.group(4) == null;
    long first = number(parts, 3);
    long hours = compact ? first / 10_000 : number(parts, 2) * 24 + first;
    long minutes = compact ? first / 100 % 100 : number(parts, 4);
    long seconds = compact ? first % 100 : number(parts, 5);
    if (minutes > 59 || seconds > 59) {
      return null;
    }
    long micros = Time.of(hours, minutes, seconds, fraction(parts.group(6))).micros();
    if (parts.end() < text.length() || micros > Time.MAXIMUM) {
      warnings.warn(1292, notATime(text));
    }
    return Time.clamped(parts.group(1) == null ? micros : -micros);
  }

  private static long number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
  }

  private static long fraction(@Nullable String digits) {
    return digits == null ? 0 : Long.parseLong((digits + "000000").substring(0, 6));
  }

  private static String notADate(String text) {
    return Values.quoted(text) + " is not a real date. Dates look like '2024-12-31'.";
  }

  private static String notATime(String text) {
    return Values.quoted(text) + " is not a real time. Times look like '23:59:00'.";
  }
}
