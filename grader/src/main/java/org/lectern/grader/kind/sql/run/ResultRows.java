package org.lectern.grader.kind.sql.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.value.Type;

/**
 * The rows of a query's result or of a table.
 *
 * @param name the table's, or empty for a result
 * @param ranks for a sorted result, a number for each row that is the same for rows that tie; else
 *     null
 */
public record ResultRows(
    String name, List<String> columns, List<ResultCell[]> rows, @Nullable List<Integer> ranks) {

  /** From this many rows on, cells are made and compared in ways that suit large results. */
  private static final int MANY = 100;

  private static ResultRows of(
      String name,
      List<String> columns,
      List<Type> types,
      List<Object[]> values,
      @Nullable List<Integer> ranks) {
    if (values.size() >= MANY) {
      return new ResultRows(name, columns, new LazyCells(types, values), ranks);
    }
    List<ResultCell[]> rows = new ArrayList<>(values.size());
    for (Object[] row : values) {
      rows.add(LazyCells.cells(row, types));
    }
    return new ResultRows(name, columns, rows, ranks);
  }

  public static ResultRows of(String name, StatementResult result) {
    int[] ties = result.tieGroups();
    return of(
        name,
        result.columns().stream().map(ResultColumn::name).toList(),
        result.columns().stream().map(ResultColumn::type).toList(),
        result.rows(),
        ties == null ? null : Arrays.stream(ties).boxed().toList());
  }

  public static ResultRows of(TableDefinition table, List<Object[]> rows) {
    List<Type> types = table.columns().stream().map(Column::type).toList();
    return of(table.name(), table.columnNames(), types, rows, null);
  }

  public static ResultRows of(Dataset data, TableShape table) {
    return of(table.definition(), data.stored(table));
  }

  public int size() {
    return rows.size();
  }

  public boolean isLong() {
    return rows instanceof LazyCells;
  }

  /** The engine's values of a long result's row, which are quicker to compare than its cells. */
  public Object[] values(int row) {
    return ((LazyCells) rows).values.get(row);
  }

  /** The type of a long result's column. */
  public Type type(int column) {
    return ((LazyCells) rows).types.get(column);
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
    return rows.stream().map(row -> Arrays.stream(row).map(ResultCell::text).toList()).toList();
  }
}
