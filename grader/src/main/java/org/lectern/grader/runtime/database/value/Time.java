package org.lectern.grader.runtime.database.value;

import java.math.BigDecimal;

/** A value of TIME: a time of day, or a length of time of up to 838 hours either way. */
public record Time(long micros) implements Comparable<Time>, java.io.Serializable {
  public static final long SECOND = 1_000_000;
  public static final long MINUTE = 60 * SECOND;
  public static final long HOUR = 60 * MINUTE;
  public static final long DAY = 24 * HOUR;
  public static final long MAXIMUM = 839 * HOUR - 1;

  public static Time of(long hours, long minutes, long seconds, long micros) {
    return new Time(hours * HOUR + minutes * MINUTE + seconds * SECOND + micros);
  }

  /** The nearest value that a TIME can hold. */
  public static Time clamped(long micros) {
    return new Time(Math.max(-MAXIMUM, Math.min(MAXIMUM, micros)));
  }

  public long hour() {
    return Math.abs(micros) / HOUR;
  }

  public long minute() {
    return Math.abs(micros) / MINUTE % 60;
  }

  public long second() {
    return Math.abs(micros) / SECOND % 60;
  }

  public long microsecond() {
    return Math.abs(micros) % SECOND;
  }

  /** Drops the digits of the seconds beyond the scale. */
  public Time truncated(int scale) {
    long unit = 1;
    for (int i = scale; i < 6; i++) {
      unit *= 10;
    }
    return new Time(micros - micros % unit);
  }

  /** The number HHMMSS.ffffff. */
  public BigDecimal number() {
    long digits = (hour() * 10_000 + minute() * 100 + second()) * SECOND + microsecond();
    return BigDecimal.valueOf(micros < 0 ? -digits : digits, 6);
  }

  public String text(int scale) {
    String whole = padded(hour(), 2) + ":" + padded(minute(), 2) + ":" + padded(second(), 2);
    String fraction =
        scale == 0 ? "" : "." + padded(microsecond(), 6).substring(0, Math.min(scale, 6));
    return (micros < 0 ? "-" : "") + whole + fraction;
  }

  /** A number with leading zeros. */
  public static String padded(long number, int width) {
    String digits = Long.toString(number);
    return digits.length() >= width ? digits : "0".repeat(width - digits.length()) + digits;
  }

  @Override
  public int compareTo(Time other) {
    return Long.compare(micros, other.micros);
  }

  @Override
  public String toString() {
    return text(microsecond() == 0 ? 0 : 6);
  }
}
