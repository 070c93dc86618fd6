package org.lectern.grader.kind.sql.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.database.Dialect;

/** Writes a dataset as statements that fill the empty schema. */
public final class DatasetScript {
  private DatasetScript() {}

  public static String of(Dataset data) {
    Dialect dialect = data.schema().dialect();
    StringJoiner script = new StringJoiner("\n");
    List<List<DatasetValue[]>> inserted = new ArrayList<>();
    data.schema().tables().forEach(table -> inserted.add(new ArrayList<>()));
    boolean circular = false;
    for (TableShape table : data.schema().tables()) {
      List<DatasetValue[]> rows = data.inInsertOrder(table);
      for (DatasetValue[] row : rows) {
        for (ForeignKeyShape key : table.references()) {
          circular |= !key.holds(row, inserted.get(key.parent().index()));
        }
        inserted.get(table.index()).add(row);
      }
      if (!rows.isEmpty()) {
        List<ColumnShape> columns =
            table.columns().stream().filter(each -> !each.isGenerated()).toList();
        String head = head(dialect, table.name(), columns.stream().map(ColumnShape::name).toList());
        script.add(
            rows.stream()
                .map(row -> tuple(dialect, columns, row))
                .collect(Collectors.joining(",\n  ", head + "\n  ", ";")));
      }
    }
    return circular ? dialect.withoutForeignKeyChecks(script.toString()) : script.toString();
  }

  /** An INSERT up to and including the word VALUES. */
  public static String head(Dialect dialect, String table, Collection<String> columns) {
    return columns.stream()
        .map(dialect::name)
        .collect(Collectors.joining(", ", "INSERT INTO " + dialect.name(table) + " (", ") VALUES"));
  }

  private static String tuple(Dialect dialect, List<ColumnShape> columns, DatasetValue[] row) {
    return columns.stream()
        .map(column -> dialect.literal(row[column.index()].stored(), column.type()))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
