package org.lectern.grader.runtime.database.jdbc;

import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;
import org.lectern.grader.runtime.jvm.guard.RunBudget;

/**
 * A prepared statement's text and values. Like Connector/J, it finds the question marks itself and
 * writes each value in as an escaped literal, so a mistake in the SQL shows only when it is run.
 */
final class PreparedSql {
  private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+(E[-+]?\\d+)?");

  private final String text;
  private final List<String> pieces = new ArrayList<>();
  private final @Nullable String[] literals;

  PreparedSql(String text) {
    RunBudget.charge(text.length());
    this.text = text;
    int start = 0;
    for (int at = 0; at < text.length(); at = next(at)) {
      if (text.charAt(at) == '?') {
        pieces.add(text.substring(start, at));
        start = at + 1;
      }
    }
    pieces.add(text.substring(start));
    literals = new String[pieces.size() - 1];
  }

  String text() {
    return text;
  }

  void set(int number, @Nullable Object value) throws SQLException {
    if (number < 1) {
      throw SqlExceptions.misuse(
          "Parameter index out of range (" + number + " < 1 ). Marks are numbered from 1.");
    } else if (number > literals.length) {
      throw SqlExceptions.misuse(
          "Parameter index out of range ("
              + number
              + " > number of parameters, which is "
              + literals.length
              + ")."
              + (String.join("", pieces).contains("?") ? " A ? inside quotes is not a mark." : ""));
    }
    String literal = literal(value);
    RunBudget.text(literal);
    literals[number - 1] = literal;
  }

  void clear() {
    Arrays.fill(literals, null);
  }

  /** The literal for the mark with this number, which must have been set. */
  String literalAt(int number) throws SQLException {
    String literal = literals[number - 1];
    if (literal == null) {
      throw new SQLException("No value specified for parameter " + number, "07001");
    }
    return literal;
  }

  /** The SQL to run, with these variables in place of the marks of their numbers. */
  String filled(Map<Integer, String> variables) throws SQLException {
    String[] values = new String[literals.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = variables.containsKey(i + 1) ? variables.get(i + 1) : literalAt(i + 1);
    }
    return joined(values);
  }

  @Override
  public String toString() {
    return joined(literals);
  }

  private String joined(@Nullable String[] values) {
    StringBuilder sql = new StringBuilder(pieces.get(0));
    for (int i = 0; i < values.length; i++) {
      RunBudget.text(values[i]);
      sql.append(values[i] == null ? "** NOT SPECIFIED **" : values[i]).append(pieces.get(i + 1));
    }
    return sql.toString();
  }

  /** The place after the character, quoted text or comment that starts here. */
  private int next(int at) {
    char first = text.charAt(at);
    if (first == '\'' || first == '"' || first == '`') {
      int end = at + 1;
      while (end < text.length() && text.charAt(end) != first) {
        end += text.charAt(end) == '\\' && first != '`' ? 2 : 1;
      }
      return end + 1;
    }
    boolean dashes =
        text.startsWith("--", at) && (at + 2 == text.length() || text.charAt(at + 2) <= ' ');
    if (first == '#' || dashes) {
      return after("\n", at);
    }
    return text.startsWith("/*", at) ? after("*/", at + 2) : at + 1;
  }

  private int after(String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? text.length() : found + end.length();
  }

  private static String literal(@Nullable Object value) throws SQLException {
    if (value == null || value instanceof byte[]) {
      return Values.literal(value, Type.BYTES);
    } else if (value instanceof Boolean truth) {
      return truth ? "1" : "0";
    } else if (value instanceof Number number) {
      return number(number.toString());
    } else if (value instanceof LocalDateTime moment) {
      return literal(DateTime.of(moment).text(moment.getNano() == 0 ? 0 : 6));
    } else if (value instanceof Timestamp moment) {
      return literal(moment.toLocalDateTime());
    } else if (value instanceof CharSequence
        || value instanceof Character
        || value instanceof LocalDate
        || value instanceof LocalTime
        || value instanceof java.sql.Date
        || value instanceof java.sql.Time) {
      return Values.literal(value.toString(), Type.TEXT);
    } else if (value instanceof java.util.Date moment) {
      return literal(new Timestamp(moment.getTime()));
    } else if (value instanceof Collection<?> || value instanceof Object[]) {
      throw SqlExceptions.misuse(
          "A ? stands for one value. For a list, write a ? for each element.");
    }
    throw JdbcServer.unsupported("a parameter of the class " + value.getClass().getSimpleName());
  }

  private static String number(String text) throws SQLException {
    if (!NUMBER.matcher(text).matches()) {
      throw SqlExceptions.misuse(
          "'" + text + "' is not a valid numeric or approximate numeric value");
    }
    return text;
  }
}
