package org.lectern.grader.runtime.database.mysql.function;

import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Temporals;
import org.lectern.grader.runtime.database.value.Time;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** What the server does with zeros in a date, impossible dates and fractions of a second. */
public record DateRules(SessionEnvironment environment) {
  /** Whether the SQL mode allows no such date in a column. */
  public boolean forbids(DateTime date) {
    return !date.isComplete()
        && environment
            .system()
            .hasMode(date.dateNumber() == 0 ? "NO_ZERO_DATE" : "NO_ZERO_IN_DATE");
  }

  /**
   * A moment or a time, rounded if this server rounds it on its way to the type; else the value.
   */
  public Object rounded(Object value, Type from, Type to) {
    boolean fraction =
        value instanceof String text ? text.indexOf('.') >= 0 : from.scale() > to.scale();
    if (!fraction
        || !to.isTemporal()
        || to.scale() == 6
        || !environment.has(ServerDifference.SECONDS_ROUNDED)) {
      return value;
    }
    long half = (long) Math.pow(10, 6.0 - to.scale()) / 2;
    if (to.family() == TypeFamily.TIME) {
      Time time = Temporals.toTime(value, from, environment);
      return time == null
          ? value
          : Time.clamped(time.micros() + Long.signum(time.micros()) * half).truncated(to.scale());
    }
    DateTime moment = Temporals.toDateTime(value, from, WarningListener.IGNORE);
    DateTime later =
        moment == null || moment.time().microsecond() == 0 ? null : Intervals.plus(moment, 0, half);
    return later == null ? value : later.truncated(to.scale());
  }

  /** A text with more than six decimals of a second, as the moment that it is rounded to. */
  Scalar roundedToMicros(Scalar text) {
    if (!text.type().isString() || !environment.has(ServerDifference.SECONDS_ROUNDED)) {
      return text;
    }
    return text.map(
        text.type(),
        value -> {
          DateTime moment =
              value instanceof String typed
                      && typed.length() > 26
                      && typed.matches(".*\\.\\d{6}[5-9]\\d*")
                  ? Temporals.toDateTime(value, text.type(), WarningListener.IGNORE)
                  : null;
          DateTime later = moment == null ? null : Intervals.plus(moment, 0, 1);
          return later == null ? value : later.text(6);
        });
  }

  /** CAST to DATE, DATETIME or TIME. */
  Scalar cast(Scalar operand, Type type) {
    Type from = operand.type();
    return operand.map(
        type,
        value -> {
          Object given = type.base() == DataType.DATE ? value : rounded(value, from, type);
          Object converted = Values.convert(given, from, type, environment);
          if (converted instanceof DateTime moment) {
            return from.isTemporal() || accepts(moment) ? moment.truncated(type.scale()) : null;
          }
          return converted instanceof Time time ? time.truncated(type.scale()) : null;
        });
  }

  /** Whether a date that was read from a text may be a result. If not, there is a warning. */
  boolean accepts(DateTime moment) {
    boolean refused =
        environment.has(ServerDifference.STRICT_DATES)
            && (moment.overrunsMonth() || forbids(moment));
    if (refused) {
      environment.warn(1292, notReal(moment.dateText()));
    }
    return !refused;
  }

  /** Refuses to compare a date with a constant text that is no date. */
  void checkCompared(Scalar left, Scalar right) {
    Scalar text =
        left.type().family() == TypeFamily.DATE_TIME
            ? right
            : right.type().family() == TypeFamily.DATE_TIME ? left : Scalar.NULL;
    if (isImpossible(text)) {
      throw SqlError.invalid(
          1525,
          notReal(String.valueOf(text.value()))
              + " To compare only a part, use a function such as YEAR().");
    }
  }

  /** An end of BETWEEN, where an impossible date counts as the earliest one. */
  Scalar end(Scalar end) {
    return isImpossible(end) ? Scalar.of(DateTime.ZERO, Type.DATETIME) : end;
  }

  private boolean isImpossible(Scalar scalar) {
    if (!environment.has(ServerDifference.STRICT_DATES)
        || !scalar.constant()
        || scalar.type().family() != TypeFamily.TEXT
        || !(scalar.value() instanceof String text)) {
      return false;
    }
    DateTime moment = Temporals.toDateTime(text, Type.TEXT, WarningListener.IGNORE);
    return moment == null || forbids(moment);
  }

  private static String notReal(String text) {
    return Values.quoted(text) + " is not a real date. Dates look like '2024-12-31'.";
  }
}
