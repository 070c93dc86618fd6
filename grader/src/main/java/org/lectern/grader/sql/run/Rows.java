package org.lectern.grader.sql.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Column;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.query.Result;
import org.lectern.grader.mysql.query.ResultColumn;
import org.lectern.grader.mysql.value.Type;
import org.lectern.grader.sql.data.Dataset;
import org.lectern.grader.sql.data.TableShape;

/**
 * A query's result, or what a table holds.
 *
 * @param name the table's, or empty for a result
 * @param ranks for a sorted result, a number for each row that is the same for rows that tie; else
 *     null
 */
public record Rows(
    String name, List<String> columns, List<Cell[]> rows, @Nullable List<Integer> ranks) {

  private static Rows of(
      String name,
      List<String> columns,
      List<Type> types,
      List<Object[]> values,
      @Nullable List<Integer> ranks) {
    List<Cell[]> rows = new ArrayList<>(values.size());
    for (Object[] row : values) {
      Cell[] cells = new Cell[types.size()];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = Cell.of(row[i], types.get(i));
      }
      rows.add(cells);
    }
    return new Rows(name, columns, rows, ranks);
  }

  public static Rows of(String name, Result result) {
    int[] ties = result.tieGroups();
    return of(
        name,
        result.columns().stream().map(ResultColumn::name).toList(),
        result.columns().stream().map(ResultColumn::type).toList(),
        result.rows(),
        ties == null ? null : Arrays.stream(ties).boxed().toList());
  }

  static Rows of(Table table, List<Object[]> rows) {
    List<Type> types = table.columns().stream().map(Column::type).toList();
    return of(table.name(), table.columnNames(), types, rows, null);
  }

  public static Rows of(Dataset data, TableShape relation) {
    return of(relation.definition(), data.stored(relation));
  }

  public int size() {
    return rows.size();
  }

  public int width() {
    return columns.size();
  }

  /** Whether the query leaves it open which of two rows comes first. */
  public boolean tie(int first, int second) {
    return ranks == null || ranks.get(first).equals(ranks.get(second));
  }

  /** Each value as the MySQL client prints it. */
  public List<List<@Nullable String>> texts() {
    return rows.stream().map(row -> Arrays.stream(row).map(Cell::text).toList()).toList();
  }
}
