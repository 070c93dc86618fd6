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

  /**
   * A marked row is one that is missing or extra.
   *
   * @param changed for each cell, whether a write changed it
   */
  public record Row(List<@Nullable String> cells, boolean marked, List<Boolean> changed) {}

  public static TableView of(Table table) {
    return of(table, Set.of());
  }

  static TableView of(Table table, Set<Integer> marked) {
    return of(table, marked, List.of());
  }

  /** The table without its folded columns. */
  static TableView brief(Table table, Set<Integer> marked) {
    return of(table, marked, focus(table).folded());
  }

  /** Of a table that is too long, the marked rows are the first to be kept. */
  private static TableView of(Table table, Set<Integer> marked, List<Integer> folded) {
    List<Integer> shown =
        IntStream.range(0, table.columns().size())
            .filter(i -> !folded.contains(i))
            .boxed()
            .toList();
    Set<Table.Cell> changed = Set.copyOf(focus(table).changed());
    List<Row> rows =
        IntStream.range(0, table.rows().size())
            .boxed()
            .sorted(Comparator.comparing(index -> !marked.contains(index)))
            .limit(MAX_ROWS)
            .sorted()
            .map(
                row ->
                    new Row(
                        shown.stream()
                            .map(table.rows().get(row)::get)
                            .map(TableView::visible)
                            .toList(),
                        marked.contains(row),
                        shown.stream().map(i -> changed.contains(new Table.Cell(row, i))).toList()))
            .toList();
    List<Column> columns =
        IntStream.range(0, shown.size())
            .mapToObj(
                i ->
                    new Column(VisibleText.of(table.columns().get(shown.get(i))), numeric(rows, i)))
            .toList();
    return new TableView(
        VisibleText.of(table.name()), columns, rows, table.rows().size() + focus(table).omitted());
  }

  private static Table.Focus focus(Table table) {
    return Objects.requireNonNullElse(table.focus(), new Table.Focus(List.of(), List.of(), 0));
  }

  private static @Nullable String visible(@Nullable String cell) {
    return cell == null ? null : VisibleText.of(cell);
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
            .map(
                row ->
                    new Row(
                        row.cells().stream().map(TableView::start).toList(),
                        row.marked(),
                        row.changed()))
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

  public boolean hasChanges() {
    return rows.stream().anyMatch(row -> row.changed().contains(true));
  }

  public String size() {
    return (rows.size() < total ? rows.size() + " of " : "")
        + total
        + (total == 1 ? " row" : " rows");
  }
}
