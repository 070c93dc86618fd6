package org.lectern.grader.runtime.database.value;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A date, with a time of day. MySQL lets month and day be zero, which no java.time class does.
 *
 * @param micros since midnight
 */
public record DateTime(int year, int month, int day, long micros)
    implements Comparable<DateTime>, java.io.Serializable {
  public static final DateTime ZERO = new DateTime(0, 0, 0, 0);

  public static DateTime of(LocalDate date) {
    return new DateTime(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), 0);
  }

  public static DateTime of(LocalDateTime moment) {
    return of(moment.toLocalDate()).at(moment.toLocalTime().toNanoOfDay() / 1000);
  }

  /** The moment this long after 1970 began, or null outside the years 0 to 9999. */
  public static @Nullable DateTime ofEpochMicros(long micros) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(micros, Time.DAY));
    return date.getYear() < 0 || date.getYear() > 9999
        ? null
        : of(date).at(Math.floorMod(micros, Time.DAY));
  }

  /** The date, or null if a field is out of its range. It may still be the 31st of February. */
  public static @Nullable DateTime checked(long year, long month, long day) {
    return year < 0 || year > 9999 || month < 0 || month > 12 || day < 0 || day > 31
        ? null
        : new DateTime((int) year, (int) month, (int) day, 0);
  }

  /** Whether its month is too short for its day. Such a date can be compared, but not stored. */
  public boolean overrunsMonth() {
    return day > 28 && month > 0 && day > YearMonth.of(year, month).lengthOfMonth();
  }

  /** Whether it is a day of the calendar, with no zero for its month or day. */
  public boolean isComplete() {
    return month > 0 && day > 0 && !overrunsMonth();
  }

  public LocalDate toLocalDate() {
    return LocalDate.of(year, month, day);
  }

  public long epochMicros() {
    return toLocalDate().toEpochDay() * Time.DAY + micros;
  }

  public DateTime at(long microsOfDay) {
    return microsOfDay == micros ? this : new DateTime(year, month, day, microsOfDay);
  }

  public Time time() {
    return new Time(micros);
  }

  /** Drops the digits of the seconds beyond the scale. */
  public DateTime truncated(int scale) {
    return at(time().truncated(scale).micros());
  }

  /** The date as the number YYYYMMDD. */
  public long dateNumber() {
    return year * 10_000L + month * 100L + day;
  }

  /** A number that orders as the moments do. */
  public long packed() {
    return ((year * 13L + month) * 32 + day) * Time.DAY + micros;
  }

  public String dateText() {
    return Time.padded(year, 4) + "-" + Time.padded(month, 2) + "-" + Time.padded(day, 2);
  }

  public String text(int scale) {
    return dateText() + " " + time().text(scale);
  }

  @Override
  public int compareTo(DateTime other) {
    return Long.compare(packed(), other.packed());
  }

  @Override
  public String toString() {
    return micros == 0 ? dateText() : dateText() + " " + time();
  }
}
