package org.lectern.grader.runtime.database.mysql.function;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.WeekFields;

/** A week of a year, in one of the eight ways in which MySQL counts them. */
record Week(long year, long number) {
  /** The mode is that of WEEK(): odd ones start on Monday, and 2, 3, 6 and 7 have no week 0. */
  static Week of(LocalDate date, long mode) {
    boolean monday = (mode & 1) != 0;
    boolean needsFourDays = monday == ((mode & 4) == 0);
    WeekFields weeks =
        WeekFields.of(monday ? DayOfWeek.MONDAY : DayOfWeek.SUNDAY, needsFourDays ? 4 : 7);
    return (mode & 2) == 0
        ? new Week(date.getYear(), date.get(weeks.weekOfYear()))
        : new Week(date.get(weeks.weekBasedYear()), date.get(weeks.weekOfWeekBasedYear()));
  }

  long withYear() {
    return year * 100 + number;
  }
}
