package org.lectern.web.learn.sample;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lectern.grader.verdict.Table;

/**
 * One of the solution's results on the sample, without its values.
 *
 * @param named whether an answer's columns must have these names
 */
public record ExpectedColumns(List<Column> columns, int rows, boolean named) {
  private static final String DATE = "\\d{4}-\\d\\d-\\d\\d";
  private static final String TIME = "-?\\d{2,3}:\\d\\d:\\d\\d(\\.\\d+)?";

  /**
   * A column of the result.
   *
   * @param name empty if the database named it after its place, or its expression, which would give
   *     the solution away
   * @param sort what its values look like; empty if it has none
   */
  public record Column(String name, String sort) {}

  static ExpectedColumns of(Table result, boolean named) {
    List<Column> columns =
        IntStream.range(0, result.columns().size())
            .mapToObj(index -> column(result, index, named))
            .toList();
    return new ExpectedColumns(columns, result.rows().size(), named);
  }

  private static Column column(Table result, int index, boolean named) {
    String name = result.columns().get(index);
    List<String> values =
        result.rows().stream().map(row -> row.get(index)).filter(Objects::nonNull).toList();
    return new Column(named || name.matches("(?U)\\p{L}\\w*") ? name : "", sortOf(values));
  }

  private static String sortOf(List<String> values) {
    if (values.isEmpty()) {
      return "";
    }
    if (allMatch(values, "-?(0|[1-9]\\d*)(\\.\\d+)?")) {
      return "number";
    }
    if (allMatch(values, DATE)) {
      return "date";
    }
    if (allMatch(values, TIME)) {
      return "time";
    }
    return allMatch(values, DATE + " " + TIME) ? "date and time" : "text";
  }

  private static boolean allMatch(List<String> values, String pattern) {
    return values.stream().allMatch(value -> value.matches(pattern));
  }
}
