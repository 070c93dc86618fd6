package org.lectern.web.store.backup;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The store's tables as its database describes them, with names in lower case. */
final class StoreSchema {
  private static final String MIGRATION_HISTORY = "flyway_schema_history";

  /**
   * One table.
   *
   * @param columns each one's {@link java.sql.Types type}, in order
   * @param parents the tables that it refers to
   */
  record Table(String name, Map<String, Integer> columns, Set<String> parents) {
    String columnList() {
      return String.join(", ", columns.keySet());
    }
  }

  private StoreSchema() {}

  /** Each table comes after its parents, so that rows can be inserted in this order. */
  static List<Table> read(Connection connection) throws SQLException {
    DatabaseMetaData catalog = connection.getMetaData();
    String schema = connection.getSchema();
    Map<String, Table> unplaced = new TreeMap<>();
    try (ResultSet tables = catalog.getTables(null, schema, "%", new String[] {"TABLE"})) {
      while (tables.next()) {
        if (schema.equals(tables.getString("TABLE_SCHEM"))) {
          Table table = describe(catalog, schema, tables.getString("TABLE_NAME"));
          unplaced.put(table.name(), table);
        }
      }
    }
    unplaced.remove(MIGRATION_HISTORY);
    List<Table> ordered = new ArrayList<>();
    while (!unplaced.isEmpty()) {
      Table next =
          unplaced.values().stream()
              .filter(table -> table.parents().stream().noneMatch(unplaced::containsKey))
              .findFirst()
              .orElseThrow(
                  () ->
                      new SQLException("There is a cycle of foreign keys in " + unplaced.keySet()));
      ordered.add(unplaced.remove(next.name()));
    }
    return ordered;
  }

  private static Table describe(DatabaseMetaData catalog, String schema, String name)
      throws SQLException {
    Table table = new Table(lower(name), new LinkedHashMap<>(), new HashSet<>());
    try (ResultSet columns = catalog.getColumns(null, schema, name, "%")) {
      while (columns.next()) {
        // Names are patterns here, in which an underscore matches anything.
        if (schema.equals(columns.getString("TABLE_SCHEM"))
            && name.equals(columns.getString("TABLE_NAME"))) {
          table.columns().put(lower(columns.getString("COLUMN_NAME")), columns.getInt("DATA_TYPE"));
        }
      }
    }
    try (ResultSet keys = catalog.getImportedKeys(null, schema, name)) {
      while (keys.next()) {
        table.parents().add(lower(keys.getString("PKTABLE_NAME")));
      }
    }
    return table;
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
