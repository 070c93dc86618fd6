package org.lectern.grader.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Table;

/** Output as a terminal shows it, with results drawn as the MySQL client draws them. */
public final class OutputText {
  private OutputText() {}

  /** The results, or what was printed if there are none; then the error, if there was one. */
  public static String of(Output output) {
    String text =
        output.results().isEmpty()
            ? output.printed().stripTrailing()
            : output.results().stream().map(OutputText::grid).collect(Collectors.joining("\n"));
    Failure failure = output.failure();
    return failure == null
        ? text
        : text.isEmpty() ? failure.message() : text + "\n" + failure.message();
  }

  private static String grid(Table table) {
    if (table.rows().isEmpty()) {
      return "Empty set";
    }
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.columns());
    table
        .rows()
        .forEach(
            row -> lines.add(row.stream().map(value -> value == null ? "NULL" : value).toList()));
    int[] widths =
        IntStream.range(0, table.columns().size())
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0))
            .toArray();
    String rule =
        IntStream.of(widths)
            .mapToObj(width -> "-".repeat(width + 2))
            .collect(Collectors.joining("+", "+", "+"));
    List<String> drawn = new ArrayList<>();
    for (List<String> line : lines) {
      drawn.add(
          IntStream.range(0, widths.length)
              .mapToObj(
                  column ->
                      line.get(column) + " ".repeat(widths[column] - line.get(column).length()))
              .collect(Collectors.joining(" | ", "| ", " |")));
    }
    drawn.add(1, rule);
    return rule + "\n" + String.join("\n", drawn) + "\n" + rule;
  }
}
