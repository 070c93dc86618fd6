package org.lectern.grader.runtime.database.mysql.function;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Time;

/** The values that a function is given for one row, converted and none of them NULL. */
record ArgumentValues(Object[] values, Collation collation) {
  int count() {
    return values.length;
  }

  String text(int index) {
    return (String) values[index];
  }

  String text(int index, String ifAbsent) {
    return index < values.length ? text(index) : ifAbsent;
  }

  byte[] bytes(int index) {
    return (byte[]) values[index];
  }

  long integer(int index) {
    return (Long) values[index];
  }

  long integer(int index, long ifAbsent) {
    return index < values.length ? integer(index) : ifAbsent;
  }

  double real(int index) {
    return (Double) values[index];
  }

  BigDecimal decimal(int index) {
    return (BigDecimal) values[index];
  }

  DateTime moment(int index) {
    return (DateTime) values[index];
  }

  LocalDate date(int index) {
    return moment(index).toLocalDate();
  }

  Time time(int index) {
    return (Time) values[index];
  }
}
