package org.lectern.grader.kind.sql.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.syntax.Expression;

/** Writes a dataset as statements that fill the empty schema. */
public final class DatasetScript {
  private DatasetScript() {}

  public static String of(Dataset data) {
    StringJoiner script = new StringJoiner("\n");
    List<List<DatasetValue[]>> inserted = new ArrayList<>();
    data.schema().relations().forEach(relation -> inserted.add(new ArrayList<>()));
    boolean circular = false;
    for (TableShape relation : data.schema().relations()) {
      List<DatasetValue[]> rows = data.inInsertOrder(relation);
      for (DatasetValue[] row : rows) {
        for (ForeignKeyShape key : relation.references()) {
          circular |= !key.holds(row, inserted.get(key.parent().index()));
        }
        inserted.get(relation.index()).add(row);
      }
      if (!rows.isEmpty()) {
        List<ColumnShape> columns =
            relation.columns().stream().filter(each -> !each.isGenerated()).toList();
        script.add(
            rows.stream()
                .map(row -> tuple(columns, row))
                .collect(
                    Collectors.joining(
                        ",\n  ",
                        head(relation.name(), columns.stream().map(ColumnShape::name).toList())
                            + "\n  ",
                        ";")));
      }
    }
    return circular
        ? "SET FOREIGN_KEY_CHECKS = 0;\n" + script + "\nSET FOREIGN_KEY_CHECKS = 1;"
        : script.toString();
  }

  /** An INSERT up to and including the word VALUES. */
  public static String head(String table, Collection<String> columns) {
    return columns.stream()
        .map(DatasetScript::name)
        .collect(Collectors.joining(", ", "INSERT INTO " + name(table) + " (", ") VALUES"));
  }

  private static String tuple(List<ColumnShape> columns, DatasetValue[] row) {
    return columns.stream()
        .map(column -> column.literal(row[column.index()]))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** A name as SQL, in backticks only if it needs them. */
  public static String name(String name) {
    try {
      if (name.matches("[A-Za-z]\\w*")
          && MySqlParser.expression(name) instanceof Expression.ColumnName) {
        return name;
      }
    } catch (SqlError reserved) {
      return "`" + name + "`";
    }
    return "`" + name.replace("`", "``") + "`";
  }
}
