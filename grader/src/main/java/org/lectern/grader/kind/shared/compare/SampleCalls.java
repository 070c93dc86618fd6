package org.lectern.grader.kind.shared.compare;

import static org.lectern.grader.kind.shared.compare.Seeds.with;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.math.BigDecimal;
import java.sql.Connection;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.database.jdbc.JdbcSample;

/**
 * Arguments for a method that takes a connection: the sample's own values, and then texts that
 * break out of a string in SQL. A connection's place in a list of arguments is held by its class.
 */
final class SampleCalls {
  private static final int ROWS = 12;
  private static final int ATTACKED_ROWS = 2;
  private static final int CONSTANTS = 20;
  private static final int MAX_DAYS = 366;
  private static final int DISTANCES = 3;
  private static final int MAX_DATES = 90;
  private static final String STRANGER = "zz";

  /** Each @ stands for a value of the sample. */
  private static final List<String> ATTACKS =
      List.of(
          "@' -- ",
          "' OR '1'='1",
          "' OR 1=1 -- ",
          "@'#",
          "'||1#",
          "'OR'1'='1",
          "'||'1'='1",
          "'='",
          "@') -- ",
          "') OR 1=1 -- ",
          "\\' OR 1=1 -- ",
          "@\" -- ",
          "\" OR 1=1 -- ",
          "0 OR 1=1",
          "@ -- ",
          "@ DESC -- ",
          "@', 'x') -- ",
          "O'Hara",
          "a\\b",
          "\\");

  private final List<Parameter> parameters;
  private final List<List<Object>> rows = new ArrayList<>();
  private final Set<String> values = new LinkedHashSet<>();

  SampleCalls(Method method, JdbcSample sample) {
    parameters = List.of(method.getParameters());
    List<List<Map<String, String>>> tables = new ArrayList<>(sample.tables());
    tables.removeIf(List::isEmpty);
    tables.sort(Comparator.comparing(table -> -namedColumns(table.get(0))));
    for (List<Map<String, String>> table : tables) {
      for (Map<String, String> row : table.subList(0, Math.min(ROWS, table.size()))) {
        rows.add(parameters.stream().map(each -> pick(each, row, tables)).toList());
        values.addAll(row.values());
      }
    }
    rows.add(parameters.stream().map(SampleCalls::stranger).toList());
  }

  /** Calls that a visitor might make in good faith. */
  Set<List<Object>> honest(CodeConstants constants) {
    Set<List<Object>> calls = new LinkedHashSet<>(rows);
    List<String> others = new ArrayList<>(List.of("", STRANGER, "0", "1"));
    constants.texts().stream()
        .filter(text -> text.matches("[\\p{L}\\d]\\w{0,29}"))
        .limit(CONSTANTS)
        .forEach(text -> others.addAll(List.of(text, text + "a", "a" + text, text + " a")));
    for (double number : constants.numbers().stream().limit(CONSTANTS).toList()) {
      List.of(-1, 0, 1).forEach(step -> others.add(Long.toString((long) number + step)));
    }
    others.addAll(values.stream().limit(ROWS * 5L).toList());
    others.addAll(shiftedDays(constants));
    for (int i = 0; i < parameters.size(); i++) {
      for (int row = 0; row < Math.min(ROWS, rows.size()); row++) {
        calls.add(with(rows.get(row), i, rows.get((row + 1) % rows.size()).get(i)));
        if (rows.get(row).get(i) instanceof String text && text.matches("[\\p{L}\\d ]{4,}")) {
          calls.add(with(rows.get(row), i, text.substring(0, 2).strip()));
          calls.add(with(rows.get(row), i, text.substring(1, text.length() - 1).strip()));
        }
      }
      for (String text : others) {
        Object value = convert(text, parameters.get(i).getType());
        if (value != null) {
          calls.add(with(rows.get(0), i, value));
        }
      }
    }
    return calls;
  }

  /**
   * Calls with an attack in one text, first with nothing in the others, as a stranger would try.
   */
  Set<List<Object>> hostile(boolean wildcards) {
    Set<List<Object>> calls = new LinkedHashSet<>();
    List<Integer> texts =
        IntStream.range(0, parameters.size())
            .filter(i -> parameters.get(i).getType() == String.class)
            .boxed()
            .toList();
    for (List<Object> row : rows.subList(0, Math.min(ATTACKED_ROWS, rows.size()))) {
      List<Object> blank = row.stream().map(each -> each instanceof String ? "" : each).toList();
      for (List<Object> rest : List.of(blank, row)) {
        for (String attack : ATTACKS) {
          texts.forEach(i -> calls.add(with(rest, i, attacked(row.get(i), attack))));
        }
      }
      // Some attacks need no comment and no space if every text takes part.
      for (String attack : ATTACKS) {
        calls.add(row.stream().map(each -> attacked(each, attack)).toList());
      }
      if (wildcards) {
        texts.forEach(i -> calls.add(with(row, i, "%")));
      }
      // A backslash at the end of one text swallows its closing quote, and the next text is SQL.
      for (int first : texts) {
        texts.forEach(second -> calls.add(with(with(row, second, " OR 1=1 -- "), first, "\\")));
      }
    }
    return calls;
  }

  /** A number in the code may be a distance in days from a date in the sample. */
  private List<String> shiftedDays(CodeConstants constants) {
    List<String> days = new ArrayList<>();
    if (parameters.stream().anyMatch(each -> each.getType() == LocalDate.class)) {
      List<Double> distances =
          constants.numbers().stream()
              .filter(n -> n >= 1 && n <= MAX_DAYS)
              .limit(DISTANCES)
              .toList();
      for (String text : values) {
        if (convert(text, LocalDate.class) instanceof LocalDate day && days.size() < MAX_DATES) {
          for (double distance : distances) {
            for (long step : List.of((long) distance, (long) distance + 1, -(long) distance)) {
              days.add(day.plusDays(step).toString());
            }
          }
        }
      }
    }
    return days;
  }

  private static Object attacked(Object value, String attack) {
    return value instanceof String text ? attack.replace("@", text) : value;
  }

  private int namedColumns(Map<String, String> row) {
    return (int) parameters.stream().filter(each -> named(each, row) != null).count();
  }

  /**
   * The value of the column that is named most like the parameter, in this row or another table.
   */
  private Object pick(
      Parameter parameter, Map<String, String> row, List<List<Map<String, String>>> tables) {
    Object value = named(parameter, row);
    for (List<Map<String, String>> table : tables) {
      value = value != null ? value : named(parameter, table.get(rows.size() % table.size()));
    }
    if (value != null) {
      return value;
    }
    List<Object> fitting =
        row.values().stream()
            .flatMap(text -> Stream.ofNullable(convert(text, parameter.getType())))
            .toList();
    return fitting.isEmpty()
        ? stranger(parameter)
        : fitting.get((rows.size() + parameters.indexOf(parameter)) % fitting.size());
  }

  private static @Nullable Object named(Parameter parameter, Map<String, String> row) {
    String name = plain(parameter.getName());
    return row.keySet().stream()
        .filter(column -> name.endsWith(plain(column)) || plain(column).startsWith(name))
        .min(Comparator.comparing(column -> Math.abs(plain(column).length() - name.length())))
        .map(row::get)
        .map(text -> convert(text, parameter.getType()))
        .orElse(null);
  }

  private static String plain(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  private static Object stranger(Parameter parameter) {
    if (parameter.getType() == Connection.class) {
      return Connection.class;
    }
    for (String text : List.of(STRANGER, "9999", "2001-02-03", "0")) {
      Object value = convert(text, parameter.getType());
      if (value != null) {
        return value;
      }
    }
    throw new BrokenExerciseException(
        "exercise.md: beside a Connection, compare can give only a String, int, long, double,"
            + " boolean, BigDecimal or LocalDate, and "
            + parameter.getName()
            + " is none of these. Use tests.jsh.");
  }

  private static @Nullable Object convert(String text, Class<?> type) {
    boolean whole = text.matches("-?\\d{1,9}");
    boolean number = text.matches("-?\\d{1,15}(\\.\\d+)?");
    return switch (type.getSimpleName()) {
      case "String" -> text;
      case "int", "Integer" -> whole ? Integer.valueOf(text) : null;
      case "long", "Long" -> whole ? Long.valueOf(text) : null;
      case "double", "Double" -> number ? Double.valueOf(text) : null;
      case "BigDecimal" -> number ? new BigDecimal(text) : null;
      case "boolean", "Boolean" ->
          text.matches("[01]|true|false") ? Boolean.valueOf(text.matches("1|true")) : null;
      case "LocalDate" -> text.matches("\\d{4}-(0[1-9]|1[0-2])-(?!00)\\d\\d") ? date(text) : null;
      default -> null;
    };
  }

  private static @Nullable LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }
}
