package org.lectern.grader.kind.sql.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.run.ResultCell;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.verdict.Table;

/**
 * A result or a table as a counterexample shows it.
 *
 * @param folded indexes of the columns that play no part
 * @param before for a table after a write, gives the texts that a row had, or none if it is new
 */
record ShownRows(
    ResultRows rows,
    List<Integer> folded,
    @Nullable Function<ResultCell[], List<@Nullable String>> before) {
  private static final int MOST_TABLE_ROWS = 200;

  static ShownRows whole(ResultRows rows) {
    return new ShownRows(rows, List.of(), null);
  }

  /** A table after a write, compared with its rows in the dataset. */
  static ShownRows afterWrite(ResultRows rows, Dataset data, RelevantColumns relevant) {
    TableShape table = data.schema().table(rows.name());
    if (table == null || !table.definition().columnNames().equals(rows.columns())) {
      return whole(rows);
    }
    List<ColumnShape> key = table.primaryKey().isEmpty() ? table.columns() : table.primaryKey();
    Map<List<@Nullable String>, DatasetValue[]> old = new HashMap<>();
    for (DatasetValue[] row : data.rows(table)) {
      old.put(key.stream().map(column -> row[column.index()].text()).toList(), row);
    }
    return new ShownRows(
        rows,
        relevant.folded(table),
        row ->
            Stream.ofNullable(old.get(key.stream().map(each -> row[each.index()].text()).toList()))
                .flatMap(Arrays::stream)
                .map(DatasetValue::text)
                .toList());
  }

  List<Integer> all() {
    return IntStream.range(0, rows.size()).boxed().toList();
  }

  private List<Integer> open() {
    return IntStream.range(0, rows.width()).filter(i -> !folded.contains(i)).boxed().toList();
  }

  boolean isFolded() {
    return open().isEmpty();
  }

  /** The names of the columns that are not folded, in parentheses. */
  String heading() {
    return open().stream().map(rows.columns()::get).collect(Collectors.joining(", ", "(", ")"));
  }

  private List<Integer> changed(int row) {
    if (before == null) {
      return List.of();
    }
    ResultCell[] cells = rows.rows().get(row);
    List<@Nullable String> old = before.apply(cells);
    return IntStream.range(0, cells.length)
        .filter(i -> old.isEmpty() || !Objects.equals(old.get(i), cells[i].text()))
        .boxed()
        .toList();
  }

  /** Whether {@link #lines} marks a value in the first few of these rows. */
  boolean marks(List<Integer> indexes, int most) {
    return indexes.stream().limit(most).anyMatch(row -> !folded.containsAll(changed(row)));
  }

  /** Some of the rows as text, with a star after each changed value. */
  String lines(List<Integer> indexes, String separator, int most) {
    if (indexes.isEmpty()) {
      return "no rows";
    }
    String shown =
        indexes.stream().limit(most).map(this::line).collect(Collectors.joining(separator));
    return indexes.size() > most
        ? shown + separator + "and " + Phrases.count(indexes.size() - most, "more row")
        : shown;
  }

  private String line(int row) {
    ResultCell[] cells = rows.rows().get(row);
    List<Integer> changed = changed(row);
    List<String> values =
        open().stream().map(i -> cells[i].shown() + (changed.contains(i) ? "*" : "")).toList();
    return values.size() == 1 ? values.get(0) : "(" + String.join(", ", values) + ")";
  }

  /**
   * The indexes of the rows that a verdict keeps.
   *
   * @param differing the rows to keep if there are too many, or null to keep the first
   */
  List<Integer> kept(@Nullable List<Integer> differing) {
    return (rows.size() <= MOST_TABLE_ROWS || differing == null ? all() : differing)
        .stream().limit(MOST_TABLE_ROWS).toList();
  }

  Table table(List<Integer> kept) {
    List<List<@Nullable String>> texts = new ArrayList<>();
    List<Table.Cell> cells = new ArrayList<>();
    for (int row : kept) {
      changed(row).forEach(column -> cells.add(new Table.Cell(texts.size(), column)));
      texts.add(Arrays.stream(rows.rows().get(row)).map(ResultCell::text).toList());
    }
    int omitted = rows.size() - kept.size();
    boolean plain = folded.isEmpty() && cells.isEmpty() && omitted == 0;
    return new Table(
        rows.name(), rows.columns(), texts, plain ? null : new Table.Focus(folded, cells, omitted));
  }
}
