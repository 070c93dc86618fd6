package org.lectern.grader.kind.sql.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.TableDefinition;

/** Writes a dataset as statements that fill the empty schema. */
public final class DatasetScript {
  /** Stands for the rows of a sample that is too large to write out. */
  public static final String THE_SAMPLE = "-- The rows of the sample";

  private final Dialect dialect;
  private final InsertTriggers triggers;
  private final List<List<DatasetValue[]>> inserted = new ArrayList<>();
  private final List<String> inserts = new ArrayList<>();

  /** Statements that fill in the references to rows which came later, or undo a trigger. */
  private final List<String> updates = new ArrayList<>();

  private boolean circular;

  private DatasetScript(Dataset data) {
    Schema schema = data.schema();
    dialect = schema.dialect();
    triggers = new InsertTriggers(data);
    schema.tables().forEach(table -> inserted.add(new ArrayList<>()));
  }

  public static String of(Dataset data) {
    return of(data, data.schema().objects());
  }

  /** The script for a database that has these triggers, sequences and identity columns. */
  public static String of(Dataset data, List<SchemaObject> objects) {
    DatasetScript script = new DatasetScript(data);
    Map<TableDefinition, List<@Nullable Object[]>> rows = new IdentityHashMap<>();
    List<TableShape> tables = new ArrayList<>(data.schema().tables());
    tables.removeIf(table -> data.schema().copyIn(table) != null);
    tables.sort(Comparator.comparing(script.triggers::fill));
    for (TableShape table : tables) {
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
    List<ColumnShape> replaced = triggers.replacedIn(table);
    List<ColumnShape> updated = triggers.updatedIn(table);
    if (triggers.fill(table)) {
      inserts.add("DELETE FROM " + dialect.table(table.definition()) + ";");
    }
    List<String> tuples = new ArrayList<>();
    for (DatasetValue[] row : rows) {
      DatasetValue[] first = row.clone();
      for (ForeignKeyShape key : table.references()) {
        if (!key.holds(row, inserted.get(key.parent().index()))) {
          putOff(key, row, first);
        }
      }
      inserted.get(table.index()).add(row);
      if (replaced.isEmpty()) {
        tuples.add(tuple(dialect, columns, first));
      } else {
        // One row at a time, since a trigger's values may break a unique key.
        inserts.add(head + "\n  " + tuple(dialect, columns, first) + ";");
        inserts.add(update(table, replaced, table.primaryKey(), row));
      }
      if (!updated.isEmpty()) {
        updates.add(update(table, updated, table.primaryKey(), row));
      }
    }
    if (!tuples.isEmpty()) {
      inserts.add(head + "\n  " + String.join(",\n  ", tuples) + ";");
    }
  }

  private String update(
      TableShape table, List<ColumnShape> columns, List<ColumnShape> key, DatasetValue[] row) {
    return "UPDATE %s SET %s WHERE %s;"
        .formatted(
            dialect.table(table.definition()),
            equations(columns, row, ", "),
            equations(key, row, " AND "));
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
      updates.add(update(table, key.columns(), address.get(), row));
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
