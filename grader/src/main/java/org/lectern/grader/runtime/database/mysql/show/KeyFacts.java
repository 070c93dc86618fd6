package org.lectern.grader.runtime.database.mysql.show;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;

/** Lists indexes and constraints for information_schema. */
final class KeyFacts {
  private KeyFacts() {}

  static Stream<SchemaRow> indexes(SessionState state) {
    return each(
        state,
        table ->
            table.indexes().stream()
                .flatMap(
                    index ->
                        index.parts().stream()
                            .map(
                                part -> {
                                  boolean words = index.kind() == KeyKind.FULLTEXT;
                                  return SchemaRow.of(table)
                                      .with("NON_UNIQUE", index.isUnique() ? 0 : 1)
                                      .with("INDEX_NAME", index.name())
                                      .with("SEQ_IN_INDEX", index.parts().indexOf(part) + 1)
                                      .with("COLUMN_NAME", part.column())
                                      .with(
                                          "COLLATION", words ? null : part.descending() ? "D" : "A")
                                      .with("CARDINALITY", state.storage().size(table))
                                      .with(
                                          "SUB_PART",
                                          part.prefix() == 0 ? null : (Object) part.prefix())
                                      .with(
                                          "NULLABLE",
                                          table.column(part.column()).nullable() ? "YES" : "")
                                      .with(
                                          "INDEX_TYPE",
                                          words || index.kind() == KeyKind.SPATIAL
                                              ? index.kind().name()
                                              : "BTREE")
                                      .with("COMMENT INDEX_COMMENT", "")
                                      .with("IS_VISIBLE", true)
                                      .with("IGNORED", false);
                                })));
  }

  static Stream<SchemaRow> constraints(SessionState state) {
    Stream<SchemaRow> keys =
        each(
            state,
            table ->
                uniqueKeys(table)
                    .map(
                        key ->
                            constraint(
                                table,
                                key.name(),
                                key.kind() == KeyKind.PRIMARY ? "PRIMARY KEY" : "UNIQUE")));
    Stream<SchemaRow> own =
        TableFacts.ownRows(
                state,
                "constraints",
                "TABLE_SCHEMA CONSTRAINT_SCHEMA",
                "CONSTRAINT_TYPE",
                "CONSTRAINT_NAME")
            .map(row -> row.with("ENFORCED", true));
    return Stream.of(own, keys, references(state), checks(state)).flatMap(rows -> rows);
  }

  static Stream<SchemaRow> keyColumns(SessionState state) {
    return each(
        state,
        table ->
            Stream.concat(
                uniqueKeys(table)
                    .flatMap(
                        key ->
                            key.columns().stream()
                                .map(
                                    column -> keyColumn(table, key.name(), key.columns(), column))),
                table.foreignKeys().stream()
                    .flatMap(
                        key ->
                            key.columns().stream()
                                .map(
                                    column ->
                                        keyColumn(table, key.name(), key.columns(), column)
                                            .with(
                                                "POSITION_IN_UNIQUE_CONSTRAINT",
                                                key.columns().indexOf(column) + 1)
                                            .with("REFERENCED_TABLE_SCHEMA", key.parentDatabase())
                                            .with("REFERENCED_TABLE_NAME", key.parentTable())
                                            .with(
                                                "REFERENCED_COLUMN_NAME",
                                                key.parentColumns()
                                                    .get(key.columns().indexOf(column)))))));
  }

  static Stream<SchemaRow> references(SessionState state) {
    return each(
        state,
        table ->
            table.foreignKeys().stream()
                .map(
                    key ->
                        constraint(table, key.name(), "FOREIGN KEY")
                            .with("UNIQUE_CONSTRAINT_SCHEMA", key.parentDatabase())
                            .with("REFERENCED_TABLE_NAME", key.parentTable())
                            .with(
                                "UNIQUE_CONSTRAINT_NAME",
                                state
                                    .catalog()
                                    .table(key.parentDatabase(), key.parentTable())
                                    .stream()
                                    .flatMap(parent -> parent.indexes().stream())
                                    .filter(index -> index.startsWith(key.parentColumns()))
                                    .map(Index::name)
                                    .findFirst()
                                    .orElse(null))
                            .with("MATCH_OPTION", "NONE")
                            .with("UPDATE_RULE", key.onUpdate().name().replace('_', ' '))
                            .with("DELETE_RULE", key.onDelete().name().replace('_', ' '))));
  }

  static Stream<SchemaRow> checks(SessionState state) {
    return each(
        state,
        table ->
            table.checks().stream()
                .map(
                    check ->
                        constraint(table, check.name(), "CHECK")
                            .with("ENFORCED", check.enforced())
                            .with("LEVEL", check.onColumn() ? "Column" : "Table")
                            .with(
                                "CHECK_CLAUSE",
                                new ExpressionText(table, state.variant()).of(check.condition()))));
  }

  private static Stream<SchemaRow> each(
      SessionState state, Function<TableDefinition, Stream<SchemaRow>> rows) {
    return TableFacts.relations(state, TableDefinition.class).flatMap(rows);
  }

  private static Stream<Index> uniqueKeys(TableDefinition table) {
    return table.indexes().stream().filter(Index::isUnique);
  }

  private static SchemaRow constraint(TableDefinition table, String name, String type) {
    return SchemaRow.of(table)
        .with("CONSTRAINT_NAME", name)
        .with("CONSTRAINT_TYPE", type)
        .with("ENFORCED", true);
  }

  private static SchemaRow keyColumn(
      TableDefinition table, String key, List<String> columns, String column) {
    return SchemaRow.of(table)
        .with("CONSTRAINT_NAME", key)
        .with("COLUMN_NAME", column)
        .with("ORDINAL_POSITION", columns.indexOf(column) + 1);
  }
}
