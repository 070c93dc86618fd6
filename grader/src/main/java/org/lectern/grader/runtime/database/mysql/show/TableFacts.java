package org.lectern.grader.runtime.database.mysql.show;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.PartitionFinder;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.query.SystemTables;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.TableElement.Partition;
import org.lectern.grader.runtime.database.syntax.TableElement.Partitioning;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.text.ResourceText;

/** Lists databases, tables, views, columns and partitions for information_schema. */
final class TableFacts {
  /** The size that InnoDB reports for a small table. */
  private static final int PAGE = 16_384;

  private TableFacts() {}

  static Stream<SchemaRow> databases(SessionState state) {
    Stream<DatabaseDefinition> own =
        ownTables(state)
            .map(row -> String.valueOf(row.get("TABLE_SCHEMA")))
            .distinct()
            .map(
                name ->
                    new DatabaseDefinition(
                        name,
                        name.equals(SystemTables.DATABASE)
                            ? Collation.ofCharset("utf8mb3")
                            : state.variant().defaultCollation()));
    return Stream.concat(own, state.catalog().databases().stream())
        .map(
            database ->
                new SchemaRow()
                    .with("SCHEMA_NAME", database.name())
                    .with("DEFAULT_CHARACTER_SET_NAME", database.collation().charset())
                    .with("DEFAULT_COLLATION_NAME", database.collation().name())
                    .with("DEFAULT_ENCRYPTION", false)
                    .with("SCHEMA_COMMENT", ""));
  }

  /**
   * A server's own tables, by name only. A query that forgets to leave them out must not look
   * right.
   */
  static Stream<SchemaRow> ownTables(SessionState state) {
    return ownRows(state, "tables", "TABLE_SCHEMA", "TABLE_TYPE");
  }

  /**
   * Reads a list whose lines have a value for each of the columns, and then the names of tables.
   */
  static Stream<SchemaRow> ownRows(SessionState state, String subject, String... columns) {
    String file = state.variant().title().toLowerCase(Locale.ROOT) + "-" + subject + ".txt";
    return ResourceText.read(TableFacts.class, file)
        .replace("\n  ", " ")
        .lines()
        .map(line -> line.split("[,:] ", -1))
        .flatMap(
            parts ->
                Arrays.stream(parts[columns.length].split(" "))
                    .map(
                        name -> {
                          SchemaRow row = new SchemaRow().with("TABLE_NAME", name);
                          for (int i = 0; i < columns.length; i++) {
                            row = row.with(columns[i], parts[i]);
                          }
                          return row;
                        }));
  }

  static Stream<SchemaRow> tables(SessionState state) {
    return Stream.concat(
        ownTables(state),
        relations(state, Relation.class)
            .map(
                relation ->
                    relation instanceof TableDefinition table
                        ? table(state, table, state.storage().size(table))
                        : SchemaRow.of(relation).with("TABLE_TYPE TABLE_COMMENT", "VIEW")));
  }

  static Stream<SchemaRow> views(SessionState state) {
    return relations(state, ViewDefinition.class)
        .map(
            view ->
                SchemaRow.of(view)
                    .with("VIEW_DEFINITION", view.query().span().text())
                    .with("CHECK_OPTION", view.checkOption() ? "CASCADED" : "NONE")
                    .with("IS_UPDATABLE", view.isWritable())
                    .with("DEFINER", "root@localhost")
                    .with("SECURITY_TYPE", "DEFINER")
                    .with("ALGORITHM", "UNDEFINED")
                    .with("CHARACTER_SET_CLIENT", "utf8mb4")
                    .with("COLLATION_CONNECTION", state.variant().defaultCollation().name()));
  }

  static Stream<SchemaRow> columns(SessionState state) {
    return relations(state, Relation.class)
        .flatMap(relation -> shape(state, relation))
        .flatMap(table -> table.columns().stream().map(column -> column(state, table, column)));
  }

  static Stream<SchemaRow> partitions(SessionState state) {
    return relations(state, TableDefinition.class)
        .flatMap(
            table -> {
              Partitioning all = table.options().partitioning();
              return all == null
                  ? Stream.of(table(state, table, state.storage().size(table)))
                  : all.partitions().stream()
                      .map(partition -> partition(state, table, all, partition));
            });
  }

  /** The lasting tables or views, in order of name. */
  static <T extends Relation> Stream<T> relations(SessionState state, Class<T> type) {
    return state.catalog().relations().stream()
        .filter(each -> type.isInstance(each) && !each.temporary())
        .sorted(Comparator.comparing(Relation::database).thenComparing(Relation::name))
        .map(type::cast);
  }

  private static SchemaRow table(SessionState state, TableDefinition table, long rows) {
    return SchemaRow.of(table)
        .with("TABLE_TYPE", "BASE TABLE")
        .with("ENGINE", table.options().engine())
        .with("VERSION", 10)
        .with("ROW_FORMAT", "Dynamic")
        .with("TABLE_ROWS", rows)
        .with("AVG_ROW_LENGTH", rows == 0 ? 0 : PAGE / rows)
        .with("DATA_LENGTH", PAGE)
        .with(
            "INDEX_LENGTH", PAGE * (table.indexes().size() - table.clusteredKey().stream().count()))
        .with("MAX_DATA_LENGTH MAX_INDEX_LENGTH DATA_FREE", 0)
        .with(
            "AUTO_INCREMENT",
            table.autoIncrementPosition() < 0 ? null : (Object) state.counter(table))
        .with("CREATE_TIME", SessionEnvironment.NOW)
        .with("TABLE_COLLATION", table.options().collation().name())
        .with("CREATE_OPTIONS", table.options().partitioning() == null ? "" : "partitioned")
        .with("TABLE_COMMENT", table.options().comment())
        .with("TEMPORARY", "N")
        .with("PARTITION_COMMENT NODEGROUP", "");
  }

  private static SchemaRow partition(
      SessionState state, TableDefinition table, Partitioning all, Partition partition) {
    PartitionFinder finder = new PartitionFinder(table, state.environment());
    state.work().spend((long) state.storage().size(table) * all.partitions().size());
    long rows =
        state.storage().rows(table).stream()
            .filter(row -> partition.name().equals(finder.nameFor(row)))
            .count();
    ExpressionText text = new ExpressionText(table, state.variant());
    String values =
        partition.values().stream()
            .map(
                each ->
                    each.isEmpty()
                        ? "MAXVALUE"
                        : each.stream()
                            .map(value -> value.span().text())
                            .collect(Collectors.joining(",")))
            .collect(Collectors.joining(","));
    return table(state, table, rows)
        .with("PARTITION_NAME", partition.name())
        .with("PARTITION_ORDINAL_POSITION", all.partitions().indexOf(partition) + 1)
        .with("PARTITION_METHOD", all.method())
        .with("NODEGROUP", "default")
        .with(
            "PARTITION_EXPRESSION",
            all.keys().stream().map(text::of).collect(Collectors.joining(",")))
        .with("PARTITION_DESCRIPTION", values.isEmpty() ? null : values);
  }

  /** A view whose tables are gone has no columns. */
  private static Stream<TableDefinition> shape(SessionState state, Relation relation) {
    try {
      return Stream.of(new ShowStatements(state, state.compiler(List.of())).shapeOf(relation));
    } catch (SqlError broken) {
      return Stream.of();
    }
  }

  private static SchemaRow column(SessionState state, TableDefinition table, Column column) {
    TableText text = new TableText(table, state.variant());
    boolean mySql = state.has(ServerDifference.MYSQL_INFORMATION_SCHEMA);
    String initial = text.defaultOf(column, !mySql);
    Expression generated = column.generated();
    return SchemaRow.of(table)
        .withType(column.type(), text.typeOf(column))
        .with("COLUMN_NAME", column.name())
        .with("ORDINAL_POSITION", table.position(column.name()) + 1)
        .with("COLUMN_DEFAULT", initial == null && !mySql && column.nullable() ? "NULL" : initial)
        .with("IS_NULLABLE", column.nullable())
        .with("COLUMN_KEY", ShowStatements.key(table, column))
        .with("EXTRA", text.extraOf(column))
        .with("PRIVILEGES", "select,insert,update,references")
        .with("COLUMN_COMMENT", column.comment())
        .with("IS_GENERATED", generated == null ? "NEVER" : "ALWAYS")
        .with(
            "GENERATION_EXPRESSION",
            generated != null
                ? new ExpressionText(table, state.variant()).of(generated)
                : mySql ? "" : null);
  }
}
