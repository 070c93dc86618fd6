package org.lectern.grader.runtime.database.mysql.function;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Temporals;
import org.lectern.grader.runtime.database.value.Time;
import org.lectern.grader.runtime.database.value.Type;

/** The date functions. */
final class DateFunctions {
  /** TO_DAYS('1970-01-01'). */
  private static final long EPOCH_DAY = 719_528;

  private DateFunctions() {}

  static void addTo(FunctionLibrary library) {
    library.special("DATE", 1, 1, a -> new DateRules(a.environment()).cast(a.get(0), Type.DATE));
    library.special("YEAR", 1, 1, DateFunctions::year);
    library.add("QUARTER", "m", Type.integer(1), v -> (v.moment(0).month() + 2L) / 3);
    library.add("MONTH", "m", Type.integer(2), v -> (long) v.moment(0).month());
    library.add("DAY DAYOFMONTH", "m", Type.integer(2), v -> (long) v.moment(0).day());
    library.add("DAYOFYEAR", "d", Type.integer(3), v -> (long) v.date(0).getDayOfYear());
    library.add(
        "DAYOFWEEK", "d", Type.integer(1), v -> v.date(0).getDayOfWeek().getValue() % 7 + 1L);
    library.add("WEEKDAY", "d", Type.integer(1), v -> v.date(0).getDayOfWeek().getValue() - 1L);
    library.special(
        "DAYNAME",
        1,
        1,
        a ->
            FunctionLibrary.compile(
                a,
                "d",
                Type.varchar(14),
                v -> DateFormats.dayName(v.moment(0), locale(a, v).days())));
    library.special(
        "MONTHNAME",
        1,
        1,
        a ->
            FunctionLibrary.compile(
                a,
                "m",
                Type.varchar(14),
                v -> DateFormats.monthName(v.moment(0), locale(a, v).months())));
    library.add("WEEK", "d?i", Type.integer(2), v -> Week.of(v.date(0), v.integer(1, 0)).number());
    library.add("WEEKOFYEAR", "d", Type.integer(2), v -> Week.of(v.date(0), 3).number());
    library.add(
        "YEARWEEK",
        "d?i",
        Type.integer(6),
        v -> Week.of(v.date(0), v.integer(1, 0) | 2).withYear());
    library.add("LAST_DAY", "m", Type.DATE, v -> lastDay(v.moment(0)));
    library.add(
        "DATEDIFF", "dd", Type.integer(9), v -> v.date(0).toEpochDay() - v.date(1).toEpochDay());
    library.add("TO_DAYS", "d", Type.integer(6), v -> v.date(0).toEpochDay() + EPOCH_DAY);
    library.add(
        "TO_SECONDS",
        "d",
        Type.BIGINT,
        v -> (v.moment(0).epochMicros() + EPOCH_DAY * Time.DAY) / Time.SECOND);
    library.add("FROM_DAYS", "i", Type.DATE, v -> fromDays(v.integer(0)));
    library.add("MAKEDATE", "ii", Type.DATE, v -> makeDate(v.integer(0), v.integer(1)));
    library.add(
        "PERIOD_ADD",
        "ii",
        Type.integer(6),
        v -> v.integer(0) == 0 ? 0 : period(months(v.integer(0)) + v.integer(1)));
    library.add(
        "PERIOD_DIFF", "ii", Type.integer(6), v -> months(v.integer(0)) - months(v.integer(1)));
    library.special("EXTRACT", 2, 2, DateFunctions::extract);
    library.special(
        "DATE_FORMAT",
        2,
        3,
        a ->
            FunctionLibrary.compile(
                a,
                "mxx",
                Type.TEXT,
                v -> DateFormats.format(v.moment(0), v.moment(0).time(), v.text(1), locale(a, v))));
    library.add(
        "TIME_FORMAT", "tx", Type.TEXT, v -> DateFormats.format(null, v.time(0), v.text(1)));
    library.add("GET_FORMAT", "xx", Type.TEXT, v -> DateFormats.standard(v.text(0), v.text(1)));
    library.special("STR_TO_DATE", 2, 2, DateReader::compile);
  }

  private static Scalar year(CompiledArguments arguments) {
    Type type = Type.integer(5);
    return arguments.type(0).base() == DataType.YEAR
        ? arguments.get(0).as(type)
        : arguments.converted(0, 'm').map(type, moment -> (long) ((DateTime) moment).year());
  }

  /** The session's, unless DATE_FORMAT names one. */
  private static ServerLocale locale(CompiledArguments arguments, ArgumentValues values) {
    return ServerLocale.named(
        values.text(2, arguments.environment().system().get("lc_time_names").toString()));
  }

  private static @Nullable DateTime lastDay(DateTime date) {
    return date.month() == 0
        ? null
        : DateTime.of(YearMonth.of(date.year(), date.month()).atEndOfMonth());
  }

  private static @Nullable DateTime fromDays(long days) {
    return days < 366 || days > 3_652_424
        ? DateTime.ZERO
        : DateTime.ofEpochMicros((days - EPOCH_DAY) * Time.DAY);
  }

  private static @Nullable DateTime makeDate(long year, long day) {
    if (year < 0 || year > 9999 || day < 1 || day > 4_000_000) {
      return null;
    }
    LocalDate first = LocalDate.of((int) (year < 100 ? Temporals.fullYear(year) : year), 1, 1);
    return DateTime.ofEpochMicros(first.plusDays(day - 1).toEpochDay() * Time.DAY);
  }

  private static long months(long period) {
    long year = period / 100;
    return period == 0 ? 0 : (year < 100 ? Temporals.fullYear(year) : year) * 12 + period % 100 - 1;
  }

  private static long period(long months) {
    return months / 12 * 100 + months % 12 + 1;
  }

  private static Scalar extract(CompiledArguments arguments) {
    String unit = String.valueOf(arguments.constantText(0));
    List<Scalar> value = List.of(arguments.get(1));
    SessionEnvironment environment = arguments.environment();
    if (!unit.contains("_")) {
      return FunctionLibrary.ALL.call(unit, value, environment);
    }
    // A unit such as DAY_MINUTE gives the digits of all fields from the first to the last.
    Arithmetic arithmetic = new Arithmetic(environment);
    Scalar digits = Scalar.of(0L, Type.INT);
    for (String field : Intervals.fields(unit)) {
      if (!field.equals("DAY") || arguments.type(1).base() != DataType.TIME) {
        Scalar room = Scalar.of(field.equals("MICROSECOND") ? 1_000_000L : 100L, Type.INT);
        Scalar shifted = arithmetic.binary(Operator.TIMES, digits, room);
        digits =
            arithmetic.binary(
                Operator.PLUS, shifted, FunctionLibrary.ALL.call(field, value, environment));
      }
    }
    return digits;
  }
}
