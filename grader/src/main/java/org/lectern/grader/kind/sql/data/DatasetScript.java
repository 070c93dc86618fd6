package org.lectern.grader.kind.sql.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.TableDefinition;

/** Writes a dataset as statements that fill the empty schema. */
public final class DatasetScript {
  private final Dialect dialect;
  private final List<List<DatasetValue[]>> inserted = new ArrayList<>();
  private final List<String> inserts = new ArrayList<>();

  /** Statements that fill in the references to rows which came later. */
  private final List<String> updates = new ArrayList<>();

  private boolean circular;

  private DatasetScript(Schema schema) {
    dialect = schema.dialect();
    schema.tables().forEach(table -> inserted.add(new ArrayList<>()));
  }

  public static String of(Dataset data) {
    return of(data, data.schema().objects());
  }

  /** The script for a database that has these triggers, sequences and identity columns. */
  public static String of(Dataset data, List<SchemaObject> objects) {
    DatasetScript script = new DatasetScript(data.schema());
    Map<TableDefinition, List<@Nullable Object[]>> rows = new IdentityHashMap<>();
    for (TableShape table : data.schema().tables()) {
      script.insert(table, data.inInsertOrder(table));
      rows.put(table.definition(), data.stored(table));
    }
    String text =
        Stream.concat(script.inserts.stream(), script.updates.stream())
            .collect(Collectors.joining("\n"));
    return script.dialect.loading(
        script.circular ? script.dialect.withoutForeignKeyChecks(text) : text, rows, objects);
  }

  private void insert(TableShape table, List<DatasetValue[]> rows) {
    List<ColumnShape> columns =
        table.columns().stream().filter(each -> !each.isGenerated()).toList();
    String head =
        head(dialect, table.definition(), columns.stream().map(ColumnShape::name).toList());
    StringJoiner insert = new StringJoiner(",\n  ", head + "\n  ", ";");
    for (DatasetValue[] row : rows) {
      DatasetValue[] first = row.clone();
      for (ForeignKeyShape key : table.references()) {
        if (!key.holds(row, inserted.get(key.parent().index()))) {
          putOff(key, row, first);
        }
      }
      inserted.get(table.index()).add(row);
      insert.add(tuple(dialect, columns, first));
    }
    if (!rows.isEmpty()) {
      inserts.add(insert.toString());
    }
  }

  /** Where keys cannot go unchecked, a row gets NULL at first in place of a later parent. */
  private void putOff(ForeignKeyShape key, DatasetValue[] row, DatasetValue[] first) {
    TableShape table = key.child();
    Optional<List<ColumnShape>> address =
        table.uniqueKeys().stream()
            .filter(columns -> columns.stream().noneMatch(ColumnShape::nullable))
            .findFirst();
    if (dialect.skipsAnyForeignKey()
        || address.isEmpty()
        || key.columns().stream().noneMatch(ColumnShape::nullable)) {
      circular = true;
    } else {
      key.clear(first);
      updates.add(
          "UPDATE %s SET %s WHERE %s;"
              .formatted(
                  dialect.table(table.definition()),
                  equations(key.columns(), row, ", "),
                  equations(address.get(), row, " AND ")));
    }
  }

  private String equations(List<ColumnShape> columns, DatasetValue[] row, String separator) {
    return columns.stream()
        .map(
            column ->
                dialect.name(column.name())
                    + " = "
                    + dialect.literal(row[column.index()].stored(), column.type()))
        .collect(Collectors.joining(separator));
  }

  /** An INSERT up to and including the word VALUES. */
  public static String head(Dialect dialect, TableDefinition table, Collection<String> columns) {
    return columns.stream()
        .map(dialect::name)
        .collect(
            Collectors.joining(", ", "INSERT INTO " + dialect.table(table) + " (", ") VALUES"));
  }

  /** The values of some columns of a row, as INSERT takes them. */
  public static String tuple(Dialect dialect, List<ColumnShape> columns, DatasetValue[] row) {
    return columns.stream()
        .map(column -> dialect.literal(row[column.index()].stored(), column.type()))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
