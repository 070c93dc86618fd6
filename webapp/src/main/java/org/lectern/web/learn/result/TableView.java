package org.lectern.web.learn.result;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.VisibleText;
import org.lectern.grader.verdict.Table;

/**
 * A table as a page shows it.
 *
 * @param total how many rows there are, of which {@code rows} may be only some
 */
public record TableView(String name, List<Column> columns, List<Row> rows, int total) {
  private static final int MAX_ROWS = 200;
  private static final int GLIMPSE_CHARACTERS = 60;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  /** A column of numbers is set flush right. */
  public record Column(String name, boolean numeric) {}

  /** A marked row is one that is missing or extra. */
  public record Row(List<@Nullable String> cells, boolean marked) {}

  public static TableView of(Table table) {
    return of(table, Set.of());
  }

  /** Of a table that is too long, the marked rows are the first to be kept. */
  static TableView of(Table table, Set<Integer> marked) {
    List<Row> rows =
        IntStream.range(0, table.rows().size())
            .boxed()
            .sorted(Comparator.comparing(index -> !marked.contains(index)))
            .limit(MAX_ROWS)
            .sorted()
            .map(index -> new Row(visible(table.rows().get(index)), marked.contains(index)))
            .toList();
    List<Column> columns =
        IntStream.range(0, table.columns().size())
            .mapToObj(
                index ->
                    new Column(VisibleText.of(table.columns().get(index)), numeric(rows, index)))
            .toList();
    return new TableView(VisibleText.of(table.name()), columns, rows, table.rows().size());
  }

  private static List<@Nullable String> visible(List<@Nullable String> cells) {
    return cells.stream().map(cell -> cell == null ? null : VisibleText.of(cell)).toList();
  }

  private static boolean numeric(List<Row> rows, int column) {
    List<String> values =
        rows.stream().map(row -> row.cells().get(column)).filter(Objects::nonNull).toList();
    return !values.isEmpty() && values.stream().allMatch(NUMBER.asMatchPredicate());
  }

  /** Only the first rows, with the start of each long value. */
  public TableView glimpse(int most) {
    return new TableView(
        name,
        columns,
        rows.stream()
            .limit(most)
            .map(row -> new Row(row.cells().stream().map(TableView::start).toList(), row.marked()))
            .toList(),
        total);
  }

  private static @Nullable String start(@Nullable String cell) {
    return cell == null || cell.codePointCount(0, cell.length()) <= GLIMPSE_CHARACTERS
        ? cell
        : cell.substring(0, cell.offsetByCodePoints(0, GLIMPSE_CHARACTERS)) + "...";
  }

  public boolean hasMarks() {
    return rows.stream().anyMatch(Row::marked);
  }

  public String size() {
    return (rows.size() < total ? rows.size() + " of " : "")
        + total
        + (total == 1 ? " row" : " rows");
  }
}
