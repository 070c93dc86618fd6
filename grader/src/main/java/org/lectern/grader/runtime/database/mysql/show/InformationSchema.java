package org.lectern.grader.runtime.database.mysql.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.catalog.DatabaseUser;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.query.SystemTables;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Type;

/** The tables of information_schema: their columns, and the class that lists the rows of each. */
public final class InformationSchema implements SystemTables {
  private static final String TABLE = "TABLE_CATALOG TABLE_SCHEMA TABLE_NAME ";
  private static final String CONSTRAINT = "CONSTRAINT_CATALOG CONSTRAINT_SCHEMA ";
  private static final String TYPE =
      " DATA_TYPE CHARACTER_MAXIMUM_LENGTH# CHARACTER_OCTET_LENGTH# NUMERIC_PRECISION# NUMERIC_SCALE#"
          + " DATETIME_PRECISION# CHARACTER_SET_NAME COLLATION_NAME ";
  private static final String SIZES =
      " TABLE_ROWS# AVG_ROW_LENGTH# DATA_LENGTH# MAX_DATA_LENGTH# INDEX_LENGTH# DATA_FREE# ";
  private static final String SETTINGS =
      " CHARACTER_SET_CLIENT COLLATION_CONNECTION DATABASE_COLLATION";
  private static final String PRIVILEGE = "PRIVILEGE_TYPE IS_GRANTABLE";

  /**
   * After a column's name, # marks a number and @ a moment. Before it, + is for MySQL only and -
   * for MariaDB only.
   */
  private record Layout(String columns, Function<SessionState, Stream<SchemaRow>> rows) {}

  private static final Map<String, Layout> LAYOUTS =
      Map.ofEntries(
          layout(
              "SCHEMATA",
              TableFacts::databases,
              "CATALOG_NAME SCHEMA_NAME DEFAULT_CHARACTER_SET_NAME DEFAULT_COLLATION_NAME SQL_PATH +DEFAULT_ENCRYPTION -SCHEMA_COMMENT"),
          layout(
              "TABLES",
              TableFacts::tables,
              TABLE
                  + "TABLE_TYPE ENGINE VERSION# ROW_FORMAT"
                  + SIZES
                  + "AUTO_INCREMENT# CREATE_TIME@ UPDATE_TIME@ CHECK_TIME@ TABLE_COLLATION CHECKSUM# CREATE_OPTIONS TABLE_COMMENT -MAX_INDEX_LENGTH# -TEMPORARY"),
          layout(
              "COLUMNS",
              TableFacts::columns,
              TABLE
                  + "COLUMN_NAME ORDINAL_POSITION# COLUMN_DEFAULT IS_NULLABLE"
                  + TYPE
                  + "COLUMN_TYPE COLUMN_KEY EXTRA PRIVILEGES COLUMN_COMMENT -IS_GENERATED GENERATION_EXPRESSION +SRS_ID#"),
          layout(
              "VIEWS",
              TableFacts::views,
              TABLE
                  + "VIEW_DEFINITION CHECK_OPTION IS_UPDATABLE DEFINER SECURITY_TYPE CHARACTER_SET_CLIENT COLLATION_CONNECTION -ALGORITHM"),
          layout(
              "PARTITIONS",
              TableFacts::partitions,
              TABLE
                  + "PARTITION_NAME SUBPARTITION_NAME PARTITION_ORDINAL_POSITION# SUBPARTITION_ORDINAL_POSITION#"
                  + " PARTITION_METHOD SUBPARTITION_METHOD PARTITION_EXPRESSION SUBPARTITION_EXPRESSION PARTITION_DESCRIPTION"
                  + SIZES
                  + "CREATE_TIME@ UPDATE_TIME@ CHECK_TIME@ CHECKSUM# PARTITION_COMMENT NODEGROUP TABLESPACE_NAME"),
          layout(
              "STATISTICS",
              KeyFacts::indexes,
              TABLE
                  + "NON_UNIQUE# INDEX_SCHEMA INDEX_NAME SEQ_IN_INDEX# COLUMN_NAME COLLATION CARDINALITY# SUB_PART# PACKED"
                  + " NULLABLE INDEX_TYPE COMMENT INDEX_COMMENT +IS_VISIBLE +EXPRESSION -IGNORED"),
          layout(
              "TABLE_CONSTRAINTS",
              KeyFacts::constraints,
              CONSTRAINT + "CONSTRAINT_NAME TABLE_SCHEMA TABLE_NAME CONSTRAINT_TYPE +ENFORCED"),
          layout(
              "KEY_COLUMN_USAGE",
              KeyFacts::keyColumns,
              CONSTRAINT
                  + "CONSTRAINT_NAME "
                  + TABLE
                  + "COLUMN_NAME ORDINAL_POSITION# POSITION_IN_UNIQUE_CONSTRAINT# REFERENCED_TABLE_SCHEMA REFERENCED_TABLE_NAME REFERENCED_COLUMN_NAME"),
          layout(
              "REFERENTIAL_CONSTRAINTS",
              KeyFacts::references,
              CONSTRAINT
                  + "CONSTRAINT_NAME UNIQUE_CONSTRAINT_CATALOG UNIQUE_CONSTRAINT_SCHEMA"
                  + " UNIQUE_CONSTRAINT_NAME MATCH_OPTION UPDATE_RULE DELETE_RULE TABLE_NAME REFERENCED_TABLE_NAME"),
          layout(
              "CHECK_CONSTRAINTS",
              KeyFacts::checks,
              CONSTRAINT + "-TABLE_NAME CONSTRAINT_NAME -LEVEL CHECK_CLAUSE"),
          layout(
              "ROUTINES",
              ProgramFacts::routines,
              "SPECIFIC_NAME ROUTINE_CATALOG ROUTINE_SCHEMA ROUTINE_NAME ROUTINE_TYPE"
                  + TYPE
                  + "DTD_IDENTIFIER ROUTINE_BODY ROUTINE_DEFINITION EXTERNAL_NAME EXTERNAL_LANGUAGE PARAMETER_STYLE IS_DETERMINISTIC"
                  + " SQL_DATA_ACCESS SQL_PATH SECURITY_TYPE CREATED@ LAST_ALTERED@ SQL_MODE ROUTINE_COMMENT DEFINER"
                  + SETTINGS),
          layout(
              "PARAMETERS",
              ProgramFacts::parameters,
              "SPECIFIC_CATALOG SPECIFIC_SCHEMA SPECIFIC_NAME ORDINAL_POSITION# PARAMETER_MODE PARAMETER_NAME"
                  + TYPE
                  + "DTD_IDENTIFIER ROUTINE_TYPE"),
          layout(
              "TRIGGERS",
              ProgramFacts::triggers,
              "TRIGGER_CATALOG TRIGGER_SCHEMA TRIGGER_NAME EVENT_MANIPULATION EVENT_OBJECT_CATALOG EVENT_OBJECT_SCHEMA"
                  + " EVENT_OBJECT_TABLE ACTION_ORDER# ACTION_CONDITION ACTION_STATEMENT ACTION_ORIENTATION ACTION_TIMING"
                  + " ACTION_REFERENCE_OLD_TABLE ACTION_REFERENCE_NEW_TABLE ACTION_REFERENCE_OLD_ROW ACTION_REFERENCE_NEW_ROW"
                  + " CREATED@ SQL_MODE DEFINER"
                  + SETTINGS),
          layout(
              "EVENTS",
              ProgramFacts::events,
              "EVENT_CATALOG EVENT_SCHEMA EVENT_NAME DEFINER TIME_ZONE EVENT_BODY EVENT_DEFINITION EVENT_TYPE EXECUTE_AT@"
                  + " INTERVAL_VALUE INTERVAL_FIELD SQL_MODE STARTS@ ENDS@ STATUS ON_COMPLETION CREATED@ LAST_ALTERED@"
                  + " LAST_EXECUTED@ EVENT_COMMENT ORIGINATOR#"
                  + SETTINGS),
          layout(
              "USER_PRIVILEGES",
              state -> privileges(state, 0),
              "GRANTEE TABLE_CATALOG " + PRIVILEGE),
          layout(
              "SCHEMA_PRIVILEGES",
              state -> privileges(state, 1),
              "GRANTEE TABLE_CATALOG TABLE_SCHEMA " + PRIVILEGE),
          layout("TABLE_PRIVILEGES", state -> privileges(state, 2), "GRANTEE " + TABLE + PRIVILEGE),
          layout(
              "COLUMN_PRIVILEGES",
              state -> privileges(state, 3),
              "GRANTEE " + TABLE + "COLUMN_NAME " + PRIVILEGE));

  private final SessionState state;

  public InformationSchema(SessionState state) {
    this.state = state;
  }

  @Override
  public List<ResultColumn> columns(String table) {
    boolean mySql = state.has(ServerDifference.MYSQL_INFORMATION_SCHEMA);
    return Arrays.stream(layoutOf(table).columns.split(" "))
        .filter(column -> !column.startsWith(mySql ? "-" : "+"))
        .map(
            column ->
                new ResultColumn(column.replaceAll("\\W", ""), type(column, mySql), true, null))
        .toList();
  }

  @Override
  public List<@Nullable Object[]> rows(String table) {
    List<ResultColumn> columns = columns(table);
    List<@Nullable Object[]> rows = new ArrayList<>();
    layoutOf(table)
        .rows
        .apply(state)
        .forEach(
            row -> {
              state.work().spend(10L * columns.size());
              rows.add(columns.stream().map(column -> row.get(column.name())).toArray());
            });
    return rows;
  }

  private static Type type(String column, boolean mySql) {
    if (column.endsWith("#") || column.endsWith("@")) {
      return column.endsWith("#") ? Type.BIGINT : Type.DATETIME;
    }
    boolean exact = mySql && column.matches("(TABLE|DATA|COLUMN|CONSTRAINT|ROUTINE)_TYPE");
    return Type.TEXT.withCollation(
        Collation.named(exact ? "utf8mb4_bin" : "utf8mb4_general_ci", false));
  }

  private static Map.Entry<String, Layout> layout(
      String table, Function<SessionState, Stream<SchemaRow>> rows, String columns) {
    return Map.entry(table, new Layout(columns, rows));
  }

  private Layout layoutOf(String table) {
    String name = table.toUpperCase(Locale.ROOT);
    Layout layout = LAYOUTS.get(name);
    if (layout != null) {
      return layout;
    }
    boolean real =
        TableFacts.ownTables(state)
            .anyMatch(
                row ->
                    DATABASE.equals(row.get("TABLE_SCHEMA"))
                        && name.equalsIgnoreCase((String) row.get("TABLE_NAME")));
    throw real
        ? SqlError.unsupported("queries on " + DATABASE + "." + name)
        : SqlError.unknown(
            1109, "table in " + DATABASE + " called", table, new TreeSet<>(LAYOUTS.keySet()));
  }

  /**
   * The privileges on the server, for a {@code level} of 0, or on a database, a table or a column.
   */
  private static Stream<SchemaRow> privileges(SessionState state, int level) {
    return state.catalog().users().stream()
        .flatMap(
            user ->
                user.permissions().stream()
                    .filter(
                        each ->
                            level
                                == (each.database().equals("*")
                                    ? 0
                                    : each.table().equals("*")
                                        ? 1
                                        : each.column().isEmpty() ? 2 : 3))
                    .filter(each -> !each.privilege().equals("GRANT OPTION"))
                    .map(
                        each ->
                            new SchemaRow()
                                .with("GRANTEE", "'" + user.name() + "'@'" + user.host() + "'")
                                .with("TABLE_SCHEMA", each.database())
                                .with("TABLE_NAME", each.table())
                                .with("COLUMN_NAME", each.column())
                                .with("PRIVILEGE_TYPE", each.privilege())
                                .with(
                                    "IS_GRANTABLE",
                                    user.permissions()
                                        .contains(
                                            new DatabaseUser.Permission(
                                                "GRANT OPTION",
                                                each.database(),
                                                each.table(),
                                                "")))));
  }
}
