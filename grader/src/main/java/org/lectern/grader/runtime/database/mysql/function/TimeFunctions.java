package org.lectern.grader.runtime.database.mysql.function;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Numbers;
import org.lectern.grader.runtime.database.value.Temporals;
import org.lectern.grader.runtime.database.value.Time;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** The time functions. */
final class TimeFunctions {
  private static final Pattern OFFSET = Pattern.compile("([-+])(\\d{1,2}):([0-5]\\d)");

  /** In January 3001. */
  private static final long MYSQL_LAST_SECOND = 32_536_771_199L;

  private TimeFunctions() {}

  static void addTo(FunctionLibrary library) {
    library.add("TIME", "t", a -> Type.time(a.secondsScale(0)), v -> v.time(0));
    library.add("HOUR", "t", Type.integer(3), v -> v.time(0).hour());
    library.add("MINUTE", "t", Type.integer(2), v -> v.time(0).minute());
    library.add("SECOND", "t", Type.integer(2), v -> v.time(0).second());
    library.add("MICROSECOND", "t", Type.integer(6), v -> v.time(0).microsecond());
    library.special(
        "TIME_TO_SEC",
        1,
        1,
        a ->
            seconds(
                a.converted(0, 't').map(Type.BIGINT, t -> ((Time) t).micros()), a.secondsScale(0)));
    library.special("SEC_TO_TIME", 1, 1, a -> clock(a, "n", 0, v -> micros(v.decimal(0))));
    library.special("MAKETIME", 3, 3, a -> clock(a, "iin", 2, TimeFunctions::makeTime));
    library.special("UNIX_TIMESTAMP", 0, 1, TimeFunctions::unixTimestamp);
    library.special("FROM_UNIXTIME", 1, 2, TimeFunctions::fromUnixTime);
    library.special("TIMEDIFF", 2, 2, TimeFunctions::difference);
    library.special("ADDTIME", 2, 2, a -> addTime(a, 1));
    library.special("SUBTIME", 2, 2, a -> addTime(a, -1));
    library.add(
        "TIMESTAMP",
        "m?t",
        a -> Type.dateTime(Math.max(a.secondsScale(0), a.secondsScale(a.count() - 1))),
        v -> v.count() == 1 ? v.moment(0) : Intervals.plus(v.moment(0), 0, v.time(1).micros()));
    library.add(
        "CONVERT_TZ", "dxx", a -> Type.dateTime(a.secondsScale(0)), TimeFunctions::convertZone);
  }

  private static Scalar seconds(Scalar micros, int scale) {
    return scale == 0
        ? micros.map(Type.BIGINT, value -> (Long) value / Time.SECOND)
        : micros.map(Type.decimal(12 + scale, scale), value -> BigDecimal.valueOf((Long) value, 6));
  }

  private static long micros(BigDecimal seconds) {
    return Numbers.toLong(
        seconds.movePointRight(6).setScale(0, RoundingMode.DOWN),
        Type.BIGINT,
        WarningListener.IGNORE);
  }

  /** A TIME with as many decimals as the argument that holds the seconds. */
  private static Scalar clock(
      CompiledArguments arguments, String letters, int seconds, FunctionLibrary.Body micros) {
    Type type = Type.time(arguments.type(seconds).scale());
    return FunctionLibrary.compile(arguments, letters, Type.BIGINT, micros)
        .map(type, value -> Time.clamped((Long) value).truncated(type.scale()));
  }

  private static @Nullable Long makeTime(ArgumentValues values) {
    long hours = Math.max(-1000, Math.min(1000, values.integer(0)));
    long minutes = values.integer(1);
    long micros = micros(values.decimal(2));
    if (minutes < 0 || minutes > 59 || micros < 0 || micros >= Time.MINUTE) {
      return null;
    }
    long size = Time.of(Math.abs(hours), minutes, 0, micros).micros();
    return hours >= 839 ? Time.MAXIMUM : hours < 0 ? -size : size;
  }

  private static Scalar unixTimestamp(CompiledArguments arguments) {
    if (arguments.count() == 0) {
      return seconds(
          Scalar.varying(Type.BIGINT, row -> arguments.environment().utcNow().epochMicros()), 0);
    }
    FunctionLibrary.Body micros =
        values -> {
          long since =
              values.moment(0).epochMicros() - arguments.environment().system().zoneOffset();
          if (since >= 0 && since / Time.SECOND <= lastSecond(arguments)) {
            return since;
          }
          return arguments.environment().has(ServerDifference.LONG_UNIX_TIME) ? (Object) 0L : null;
        };
    return seconds(
        FunctionLibrary.compile(arguments, "d", Type.BIGINT, micros), arguments.secondsScale(0));
  }

  private static long lastSecond(CompiledArguments arguments) {
    return arguments.environment().has(ServerDifference.LONG_UNIX_TIME)
        ? MYSQL_LAST_SECOND
        : Integer.MAX_VALUE;
  }

  private static Scalar fromUnixTime(CompiledArguments arguments) {
    return FunctionLibrary.compile(
        arguments,
        "nx",
        arguments.count() == 1 ? Type.dateTime(arguments.secondsScale(0)) : Type.TEXT,
        values -> {
          BigDecimal seconds = values.decimal(0);
          DateTime moment =
              seconds.signum() < 0
                      || seconds.compareTo(BigDecimal.valueOf(lastSecond(arguments))) > 0
                  ? null
                  : DateTime.ofEpochMicros(
                      micros(seconds) + arguments.environment().system().zoneOffset());
          return moment == null || values.count() == 1
              ? moment
              : DateFormats.format(
                  moment,
                  moment.time(),
                  values.text(1),
                  ServerLocale.named(
                      arguments.environment().system().get("lc_time_names").toString()));
        });
  }

  /** Reads an argument as a DateTime if it has a date and a time, and else as a Time. */
  private static Scalar momentOrTime(CompiledArguments arguments, int index) {
    Type from = arguments.type(index);
    Scalar value = arguments.get(index);
    return from.isTemporal()
        ? value
        : value.map(
            Type.DATETIME,
            each -> {
              boolean dated =
                  Temporals.shapeOf(Values.text(each, from)).base() == DataType.DATETIME;
              return Values.convert(
                  each, from, dated ? Type.DATETIME : Type.TIME, arguments.environment());
            });
  }

  private static Scalar difference(CompiledArguments arguments) {
    Type type = Type.time(Math.max(arguments.secondsScale(0), arguments.secondsScale(1)));
    boolean dateBesideMoment =
        (arguments.type(0).base() == DataType.DATE) != (arguments.type(1).base() == DataType.DATE);
    return momentOrTime(arguments, 0)
        .combine(
            momentOrTime(arguments, 1),
            type,
            (a, b) -> {
              if (dateBesideMoment) {
                return null;
              } else if (a instanceof Time x && b instanceof Time y) {
                return Time.clamped(x.micros() - y.micros()).truncated(type.scale());
              }
              return a instanceof DateTime x
                      && b instanceof DateTime y
                      && x.isComplete()
                      && y.isComplete()
                  ? Time.clamped(x.epochMicros() - y.epochMicros()).truncated(type.scale())
                  : null;
            });
  }

  private static Scalar addTime(CompiledArguments arguments, int sign) {
    int scale = Math.max(arguments.secondsScale(0), arguments.secondsScale(1));
    TypeFamily family = arguments.type(0).family();
    Type type =
        family == TypeFamily.TIME
            ? Type.time(scale)
            : family == TypeFamily.DATE_TIME ? Type.dateTime(scale) : Type.DATE_TEXT;
    return momentOrTime(arguments, 0)
        .combine(
            momentOrTime(arguments, 1),
            type,
            (start, step) -> {
              if (!(step instanceof Time length)) {
                return null;
              }
              long micros = sign * length.micros();
              Object sum =
                  start instanceof Time time
                      ? Time.clamped(time.micros() + micros)
                      : Intervals.plus((DateTime) start, 0, micros);
              if (sum == null || type.isTemporal()) {
                return sum;
              }
              return sum instanceof DateTime moment
                  ? moment.dateText() + " " + moment.time()
                  : sum.toString();
            });
  }

  /** Like a server whose tables of time zones are empty, it knows only offsets. */
  private static @Nullable DateTime convertZone(ArgumentValues values) {
    Long from = offset(values.text(1));
    Long to = offset(values.text(2));
    return from == null || to == null ? null : Intervals.plus(values.moment(0), 0, to - from);
  }

  static @Nullable Long offset(String zone) {
    Matcher parts = OFFSET.matcher(zone.equalsIgnoreCase("SYSTEM") ? "+0:00" : zone);
    if (!parts.matches()) {
      return null;
    }
    long micros =
        Time.of(Long.parseLong(parts.group(2)), Long.parseLong(parts.group(3)), 0, 0).micros();
    return micros > 13 * Time.HOUR ? null : parts.group(1).equals("-") ? -micros : micros;
  }
}
