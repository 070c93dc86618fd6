package org.lectern.grader.runtime.database.jdbc;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;
import org.lectern.grader.runtime.jvm.guard.RunBudget;

/** Implements {@link DatabaseMetaData}. Some listings leave out JDBC's last columns. */
record DatabaseMetaDataHandler(Connection connection, String url) implements JdbcHandler {
  private static final int STEPS_PER_QUESTION = 2_000;
  private static final String TABLE = "TABLE_CAT TABLE_SCHEM TABLE_NAME ";
  private static final String NUMBERS =
      "DATA_TYPE|.*_(SIZE|LENGTH|DIGITS|RADIX|SUB|POSITION|SEQ|RULE)|SQL_DATA_TYPE|NULLABLE";

  @Override
  public @Nullable Object handle(Call call) throws SQLException {
    RunBudget.charge(STEPS_PER_QUESTION);
    return switch (call.name()) {
      case "getConnection" -> connection;
      case "getURL" -> url;
      case "getDatabaseProductName" -> "MySQL";
      case "getDatabaseProductVersion" -> version();
      case "getDatabaseMajorVersion" -> versionPart(0);
      case "getDatabaseMinorVersion" -> versionPart(1);
      case "getDriverVersion" -> "Lectern's stand-in for Connector/J";
      case "getUserName" -> JdbcServer.read("SELECT USER()").get(0).get(0);
      case "getDriverName" -> "MySQL Connector/J";
      case "getIdentifierQuoteString" -> "`";
      case "getSearchStringEscape" -> "\\";
      case "getDefaultTransactionIsolation" -> Connection.TRANSACTION_REPEATABLE_READ;
      case "supportsTransactions",
          "supportsSavepoints",
          "supportsStoredProcedures",
          "supportsMultipleResultSets",
          "supportsBatchUpdates",
          "supportsGetGeneratedKeys" ->
          true;
      case "getCatalogs" ->
          listing(
              "TABLE_CAT",
              MySqlBackend.current().session().catalog().databases().stream()
                  .map(each -> row(each.name()))
                  .toList());
      case "getTables" -> tables(call);
      case "getColumns" -> columns(call);
      case "getPrimaryKeys" -> primaryKeys(call);
      case "getImportedKeys" -> importedKeys(call);
      default -> call.unsupported();
    };
  }

  private static String version() throws SQLException {
    return String.valueOf(JdbcServer.read("SELECT VERSION()").get(0).get(0));
  }

  private static int versionPart(int index) throws SQLException {
    return Integer.parseInt(version().split("\\.", -1)[index]);
  }

  private static ResultSet tables(Call call) throws SQLException {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (String type : List.of("TABLE", "VIEW")) {
      if (!(call.argument(3) instanceof String[] types) || Arrays.asList(types).contains(type)) {
        for (Relation each : relations(call)) {
          if ((each instanceof TableDefinition) == type.equals("TABLE")) {
            String remarks = each instanceof TableDefinition table ? table.options().comment() : "";
            rows.add(row(each.database(), null, each.name(), type, remarks));
          }
        }
      }
    }
    return listing(TABLE + "TABLE_TYPE REMARKS", rows);
  }

  private static ResultSet columns(Call call) throws SQLException {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (TableDefinition table : tablesOf(call)) {
      for (Column column : table.columns()) {
        Type type = column.type();
        if (matches(column.name(), call.argument(3))) {
          rows.add(
              row(
                  table.database(),
                  null,
                  table.name(),
                  column.name(),
                  ResultSetMetaDataHandler.jdbcType(type).getVendorTypeNumber(),
                  type.hasMembers() ? type.base().name() : ResultSetMetaDataHandler.typeName(type),
                  ResultSetMetaDataHandler.precision(type),
                  null,
                  ResultSetMetaDataHandler.scale(type),
                  10,
                  column.nullable() ? 1 : 0,
                  column.comment(),
                  Values.print(column.defaultValue(), type),
                  null,
                  null,
                  null,
                  table.position(column.name()) + 1,
                  column.nullable() ? "YES" : "NO",
                  null,
                  null,
                  null,
                  null,
                  column.autoIncrement() ? "YES" : "NO",
                  column.generated() != null ? "YES" : "NO"));
        }
      }
    }
    return listing(
        TABLE
            + "COLUMN_NAME DATA_TYPE TYPE_NAME COLUMN_SIZE BUFFER_LENGTH DECIMAL_DIGITS"
            + " NUM_PREC_RADIX NULLABLE REMARKS COLUMN_DEF SQL_DATA_TYPE SQL_DATETIME_SUB"
            + " CHAR_OCTET_LENGTH ORDINAL_POSITION IS_NULLABLE SCOPE_CATALOG SCOPE_SCHEMA"
            + " SCOPE_TABLE SOURCE_DATA_TYPE IS_AUTOINCREMENT IS_GENERATEDCOLUMN",
        rows);
  }

  private static ResultSet primaryKeys(Call call) throws SQLException {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (TableDefinition table : tablesOf(call)) {
      List<String> key = table.primaryKey().map(Index::columns).orElse(List.of());
      for (String column : key.stream().sorted().toList()) {
        rows.add(
            row(table.database(), null, table.name(), column, key.indexOf(column) + 1, "PRIMARY"));
      }
    }
    return listing(TABLE + "COLUMN_NAME KEY_SEQ PK_NAME", rows);
  }

  private static ResultSet importedKeys(Call call) throws SQLException {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (TableDefinition table : tablesOf(call)) {
      for (ForeignKey key :
          table.foreignKeys().stream()
              .sorted(Comparator.comparing(ForeignKey::parentTable))
              .toList()) {
        for (int i = 0; i < key.columns().size(); i++) {
          rows.add(
              row(
                  key.parentDatabase(),
                  null,
                  key.parentTable(),
                  key.parentColumns().get(i),
                  table.database(),
                  null,
                  table.name(),
                  key.columns().get(i),
                  i + 1,
                  rule(key.onUpdate()),
                  rule(key.onDelete()),
                  key.name()));
        }
      }
    }
    return listing(
        "PKTABLE_CAT PKTABLE_SCHEM PKTABLE_NAME PKCOLUMN_NAME FKTABLE_CAT FKTABLE_SCHEM"
            + " FKTABLE_NAME FKCOLUMN_NAME KEY_SEQ UPDATE_RULE DELETE_RULE FK_NAME",
        rows);
  }

  private static int rule(Action action) {
    return switch (action) {
      case CASCADE -> DatabaseMetaData.importedKeyCascade;
      case SET_NULL -> DatabaseMetaData.importedKeySetNull;
      default -> DatabaseMetaData.importedKeyRestrict;
    };
  }

  /** The tables and views that the call's first and third arguments name, in order. */
  private static List<Relation> relations(Call call) throws SQLException {
    List<Relation> all = MySqlBackend.current().session().catalog().relations();
    RunBudget.charge((long) STEPS_PER_CALL * all.size());
    List<Relation> named = new ArrayList<>();
    for (Relation each : all) {
      boolean here =
          !(call.argument(0) instanceof String name) || name.equalsIgnoreCase(each.database());
      if (here && matches(each.name(), call.argument(2))) {
        named.add(each);
      }
    }
    named.sort(Comparator.comparing(Relation::database).thenComparing(Relation::name));
    return named;
  }

  private static List<TableDefinition> tablesOf(Call call) throws SQLException {
    return relations(call).stream()
        .filter(TableDefinition.class::isInstance)
        .map(TableDefinition.class::cast)
        .toList();
  }

  private static boolean matches(String name, @Nullable Object pattern) throws SQLException {
    if (pattern == null || pattern.equals("%")) {
      return true;
    }
    String like = Values.literal(name, Type.TEXT) + " LIKE " + Values.literal(pattern, Type.TEXT);
    RunBudget.charge((long) STEPS_PER_QUESTION + like.length());
    return "1".equals(JdbcServer.read("SELECT " + like).get(0).get(0));
  }

  private static @Nullable Object[] row(@Nullable Object... values) {
    return Arrays.stream(values)
        .map(value -> value instanceof Integer number ? Long.valueOf(number) : value)
        .toArray();
  }

  private static ResultSet listing(String headings, List<@Nullable Object[]> rows) {
    List<ResultColumn> columns =
        Arrays.stream(headings.split(" "))
            .map(
                name ->
                    new ResultColumn(
                        name, name.matches(NUMBERS) ? Type.INT : Type.TEXT, true, null))
            .toList();
    RunBudget.allocate(rows.size(), columns.size(), Long.BYTES);
    return new ResultSetHandler(StatementResult.of(columns, rows), null, true).resultSet();
  }
}
