package org.lectern.grader.runtime.database.mysql.function;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Numbers;
import org.lectern.grader.runtime.database.value.Temporals;
import org.lectern.grader.runtime.database.value.Time;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Adds an INTERVAL to a date or time, and counts the units between two dates or times. */
final class Intervals {
  /** The functions whose second argument may be an INTERVAL. */
  static final Set<String> FUNCTIONS = Set.of("DATE_ADD", "DATE_SUB", "ADDDATE", "SUBDATE");

  private static final List<String> FIELDS =
      List.of("YEAR", "MONTH", "DAY", "HOUR", "MINUTE", "SECOND", "MICROSECOND");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final BigDecimal TOO_FAR = BigDecimal.valueOf(4_000_000 * Time.DAY);

  private Intervals() {}

  static void addTo(FunctionLibrary library) {
    library.special("ADDDATE", 2, 2, a -> shift(a.get(0), a.get(1), "DAY", true, a.environment()));
    library.special("SUBDATE", 2, 2, a -> shift(a.get(0), a.get(1), "DAY", false, a.environment()));
    library.special(
        "ADD_MONTHS", 2, 2, a -> shift(a.get(0), a.get(1), "MONTH", true, a.environment()));
    library.special(
        "TIMESTAMPADD",
        3,
        3,
        a -> shift(a.get(2), a.get(1), String.valueOf(a.constantText(0)), true, a.environment()));
    library.add(
        "TIMESTAMPDIFF", "xdd", Type.BIGINT, v -> between(v.text(0), v.moment(1), v.moment(2)));
    library.special(
        "DATE_ADD DATE_SUB",
        2,
        2,
        a -> {
          throw SqlError.invalid(
              1064, "The second argument must be an interval, such as INTERVAL 1 DAY.");
        });
  }

  /** The fields that a unit spans: DAY_MINUTE has DAY, HOUR and MINUTE. */
  static List<String> fields(String unit) {
    int joint = unit.indexOf('_');
    return joint < 0
        ? List.of(unit)
        : FIELDS.subList(
            FIELDS.indexOf(unit.substring(0, joint)),
            FIELDS.indexOf(unit.substring(joint + 1)) + 1);
  }

  static Scalar shift(
      Scalar start, Scalar amount, String unit, boolean forward, SessionEnvironment environment) {
    Type from = start.type();
    boolean months = countsMonths(fields(unit).get(0));
    boolean wholeDays = months || unit.equals("DAY") || unit.equals("WEEK");
    int stepScale =
        unit.endsWith("MICROSECOND") ? 6 : unit.equals("SECOND") ? amount.type().scale() : 0;
    int scale = Math.max(from.scale(), stepScale);
    Scalar step = amount.map(Type.BIGINT, value -> size(value, amount.type(), unit, forward));
    if (from.base() == DataType.TIME
        && !(wholeDays && environment.has(ServerDifference.TIME_PLUS_DAYS_IS_DATETIME))) {
      return start.combine(
          step,
          Type.time(scale),
          (time, size) -> {
            long sum = ((Time) time).micros() + (Long) size;
            return months || Math.abs(sum) > Time.MAXIMUM ? null : new Time(sum);
          });
    }
    Type type =
        !from.isTemporal()
            ? Type.DATE_TEXT
            : from.base() == DataType.DATE && wholeDays ? Type.DATE : Type.dateTime(scale);
    return start.combine(
        step,
        type,
        (value, size) -> {
          DateTime moment = Temporals.toDateTime(value, from, environment);
          if (moment == null) {
            return null;
          }
          DateTime sum = months ? plus(moment, (Long) size, 0) : plus(moment, 0, (Long) size);
          if (sum == null) {
            environment.warn(
                moment.isComplete() ? 1441 : 1292,
                "The result is not a date from the years 0 to 9999.");
          }
          if (sum == null || type.isTemporal()) {
            return sum;
          }
          // The result has a time, and decimals, if the start or the step has.
          Type shape = Temporals.shapeOf(Values.text(value, from));
          int decimals =
              Math.max(
                  shape.scale(), stepScale > 6 && sum.time().microsecond() == 0 ? 0 : stepScale);
          if (environment.has(ServerDifference.SECONDS_ROUNDED)) {
            decimals = sum.time().microsecond() == 0 ? 0 : 6;
          }
          return wholeDays && shape.base() != DataType.DATETIME
              ? sum.dateText()
              : sum.text(decimals);
        });
  }

  static @Nullable DateTime plus(DateTime start, long months, long micros) {
    if (!start.isComplete() || Math.abs(months) > 120_000) {
      return null;
    }
    long day = start.toLocalDate().plusMonths(months).toEpochDay();
    return DateTime.ofEpochMicros(day * Time.DAY + start.micros() + micros);
  }

  /** An interval in months or in microseconds, whichever its unit counts. */
  private static @Nullable Long size(Object amount, Type type, String unit, boolean forward) {
    List<String> fields = fields(unit);
    BigDecimal size;
    if (fields.size() > 1) {
      size = compoundSize(Values.text(amount, type).strip(), fields);
    } else if (unit.equals("SECOND")) {
      size = Numbers.toDecimal(amount, type, WarningListener.IGNORE).movePointRight(6);
    } else {
      size =
          Numbers.toWhole(amount, type, WarningListener.IGNORE)
              .multiply(BigDecimal.valueOf(unitSize(unit)));
    }
    return size == null
        ? null
        : (forward ? size : size.negate()).min(TOO_FAR).max(TOO_FAR.negate()).longValue();
  }

  /** Reads an amount such as '1 2:30'. If it has too few numbers, the largest units are zero. */
  private static @Nullable BigDecimal compoundSize(String text, List<String> fields) {
    List<String> numbers = DIGITS.matcher(text).results().map(found -> found.group()).toList();
    if (numbers.size() > fields.size() || text.length() > 100) {
      return null;
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < numbers.size(); i++) {
      String field = fields.get(fields.size() - numbers.size() + i);
      String digits = numbers.get(i);
      int padding = field.equals("MICROSECOND") ? Math.max(0, 6 - digits.length()) : 0;
      sum =
          sum.add(
              new BigDecimal(digits)
                  .movePointRight(padding)
                  .multiply(BigDecimal.valueOf(unitSize(field))));
    }
    return text.startsWith("-") ? sum.negate() : sum;
  }

  private static long between(String unit, DateTime from, DateTime to) {
    if (!countsMonths(unit)) {
      return (to.epochMicros() - from.epochMicros()) / unitSize(unit);
    }
    if (from.compareTo(to) > 0) {
      return -between(unit, to, from);
    }
    long months = (to.year() - from.year()) * 12L + to.month() - from.month();
    boolean lastIsPartial =
        to.day() * Time.DAY + to.micros() < from.day() * Time.DAY + from.micros();
    return (months - (lastIsPartial ? 1 : 0)) / unitSize(unit);
  }

  private static boolean countsMonths(String unit) {
    return unit.equals("YEAR") || unit.equals("QUARTER") || unit.equals("MONTH");
  }

  private static long unitSize(String unit) {
    return switch (unit) {
      case "YEAR" -> 12;
      case "QUARTER" -> 3;
      case "WEEK" -> 7 * Time.DAY;
      case "DAY" -> Time.DAY;
      case "HOUR" -> Time.HOUR;
      case "MINUTE" -> Time.MINUTE;
      case "SECOND" -> Time.SECOND;
      case "MONTH", "MICROSECOND" -> 1;
      default ->
          throw SqlError.invalid(1064, unit + " is not a unit of time that can be used here.");
    };
  }
}
