package org.lectern.grader.kind.sql.data;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Maps the values of an ordered type to numbers, so that they have neighbours. */
public enum ValueAxis {
  NUMBERS,
  DAYS,
  SECONDS,
  TIME_OF_DAY;

  private static final int DAY = 86_400;
  private static final BigDecimal FIRST_DAY = BigDecimal.valueOf(-354_285);
  private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_932_896);
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?");
  private static final Pattern MOMENT =
      Pattern.compile("(\\d{4})[-/.]?(\\d\\d?)[-/.]?(\\d\\d?)(?:[ T](\\d.*))?");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d\\d?):(\\d\\d?)(?::(\\d\\d?))?(?:\\.\\d*)?");

  public static @Nullable ValueAxis of(ValueKind kind) {
    return switch (kind) {
      case INTEGER, FRACTION -> NUMBERS;
      case DATE -> DAYS;
      case DATETIME -> SECONDS;
      case TIME -> TIME_OF_DAY;
      default -> null;
    };
  }

  /** Parses a plain decimal number, or gives null. */
  public static @Nullable BigDecimal number(String text) {
    return NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
  }

  public @Nullable BigDecimal position(String text) {
    if (this == NUMBERS) {
      return number(text);
    }
    if (this == TIME_OF_DAY) {
      return CLOCK.matcher(text).matches() ? BigDecimal.valueOf(seconds(text)) : null;
    }
    Matcher moment = MOMENT.matcher(text);
    if (!moment.matches()) {
      return null;
    }
    try {
      long day = LocalDate.of(part(moment, 1), part(moment, 2), part(moment, 3)).toEpochDay();
      String time = Objects.requireNonNullElse(moment.group(4), "");
      return BigDecimal.valueOf(this == DAYS ? day : day * DAY + seconds(time));
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  public String text(BigDecimal position) {
    return switch (this) {
      case NUMBERS -> position.toPlainString();
      case DAYS ->
          LocalDate.ofEpochDay(position.max(FIRST_DAY).min(LAST_DAY).longValue()).toString();
      case SECONDS ->
          DAYS.text(BigDecimal.valueOf(Math.floorDiv(position.longValue(), DAY)))
              + " "
              + TIME_OF_DAY.text(position);
      case TIME_OF_DAY -> {
        String time = LocalTime.ofSecondOfDay(Math.floorMod(position.longValue(), DAY)).toString();
        yield time.length() == 5 ? time + ":00" : time;
      }
    };
  }

  /** The distance between consecutive values: a day for dates, an hour for times, and else one. */
  public BigDecimal stride() {
    return BigDecimal.valueOf(this == SECONDS ? DAY : this == TIME_OF_DAY ? 3600 : 1);
  }

  private static int seconds(String time) {
    Matcher clock = CLOCK.matcher(time);
    return clock.matches() ? part(clock, 1) * 3600 + part(clock, 2) * 60 + part(clock, 3) : 0;
  }

  private static int part(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }
}
