package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.storage.ColumnIndex;
import org.lectern.grader.runtime.database.mysql.storage.KeyRange;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.Type;

/** The rows of EXPLAIN: one for each table that a statement reads. */
record ExplainRows(Compilation compilation) {
  private static final List<String> HEADINGS =
      List.of(
          "id",
          "select_type",
          "table",
          "type",
          "possible_keys",
          "key",
          "key_len",
          "ref",
          "rows",
          "Extra");

  private static final List<String> MYSQL_HEADINGS =
      List.of(
          "id",
          "select_type",
          "table",
          "partitions",
          "type",
          "possible_keys",
          "key",
          "key_len",
          "ref",
          "rows",
          "filtered",
          "Extra");

  StatementResult result() {
    List<FromTable> sources = new ArrayList<>(compilation.sources);
    sources.sort(
        Comparator.<FromTable>comparingInt(source -> source.access().query)
            .thenComparingInt(source -> source.access().position));
    boolean simple = sources.stream().allMatch(source -> source.access().query == 1);
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (FromTable source : sources) {
      @Nullable Object[] row = new Object[headings().size()];
      set(row, "id", (long) source.access().query);
      set(row, "select_type", simple ? "SIMPLE" : source.access().role);
      describe(source, row);
      if (isMySql() && !source.label().isEmpty()) {
        set(row, "filtered", "100.00");
      }
      rows.add(row);
    }
    List<ResultColumn> columns = new ArrayList<>();
    for (String name : headings()) {
      Type type = name.equals("id") || name.equals("rows") ? Type.BIGINT : Type.TEXT;
      columns.add(new ResultColumn(name, type, true, null));
    }
    return StatementResult.of(columns, rows);
  }

  private void describe(FromTable source, @Nullable Object[] row) {
    if (source.label().isEmpty()) {
      set(row, "Extra", "No tables used");
      return;
    }
    TableAccess access = source.access();
    set(row, "table", source.label());
    set(row, "type", "ALL");
    set(
        row,
        "Extra",
        access.filtered
            ? "Using where"
            : access.position > 0 ? "Using join buffer (hash join)" : "");
    TableDefinition table = source.table();
    if (table == null) {
      return;
    }
    List<Index> possible = IndexRange.indexes(table, access.searchable);
    set(
        row,
        "possible_keys",
        possible.isEmpty()
            ? null
            : possible.stream().map(Index::name).collect(Collectors.joining(",")));
    set(row, "rows", (long) compilation.storage.size(table));
    IndexRange search = access.lookUp == null ? access.search : access.lookUp;
    if (search != null && search.index() != null) {
      describeSearch(search, search.index(), table, row);
    }
  }

  /**
   * Counts the rows that the search finds. For a value that is not constant, it uses one from the
   * table.
   */
  private void describeSearch(
      IndexRange search, Index index, TableDefinition table, @Nullable Object[] row) {
    boolean constant = search.values().stream().allMatch(Scalar::constant);
    KeyRange range = constant ? search.range(new Object[0]) : null;
    if (range == null) {
      Object example =
          compilation.storage.rows(table).stream()
              .map(values -> values[search.column()])
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      range = new KeyRange(search.column(), example, example);
    }

    boolean equal = search.shape() == IndexRange.Shape.EQUAL;
    set(
        row,
        "type",
        !equal ? "range" : !search.findsOneRow() ? "ref" : constant ? "const" : "eq_ref");
    set(row, "key", index.name());
    int length = keyLength(table.columns().get(search.column()), index.parts().get(0).prefix());
    set(row, "key_len", Integer.toString(length));
    set(row, "ref", equal ? search.origin() : null);
    set(
        row,
        "rows",
        Math.max(
            1L,
            new ColumnIndex(
                    compilation.storage.rows(table),
                    search.column(),
                    search.field().column().type())
                .count(range)));
    set(row, "Extra", equal ? "" : "Using where");
  }

  /** The bytes that MySQL would give the key. */
  private static int keyLength(Column column, int prefix) {
    Type type = column.type();
    int characters = prefix > 0 ? prefix : type.length();
    int bytes =
        switch (type.base()) {
          case TINYINT, YEAR, ENUM, SET -> 1;
          case SMALLINT -> 2;
          case MEDIUMINT, DATE, TIME -> 3;
          case INT, FLOAT, TIMESTAMP -> 4;
          case DATETIME -> 5;
          case DECIMAL -> (4 * type.wholeDigits() + 8) / 9 + (4 * type.scale() + 8) / 9;
          case CHAR -> 4 * characters;
          default -> type.isString() ? 4 * characters + 2 : 8;
        };
    return bytes + (column.nullable() ? 1 : 0);
  }

  private boolean isMySql() {
    return compilation.environment.has(ServerDifference.MYSQL_SHOW_FORMAT);
  }

  private List<String> headings() {
    return isMySql() ? MYSQL_HEADINGS : HEADINGS;
  }

  private void set(@Nullable Object[] row, String heading, @Nullable Object value) {
    row[headings().indexOf(heading)] = isMySql() && "".equals(value) ? null : value;
  }
}
