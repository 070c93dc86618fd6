package org.lectern.grader.runtime.database.mysql.define;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.lectern.grader.runtime.database.catalog.CheckConstraint;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.function.DeclaredType;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableElement.CheckDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.ColumnDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.ExpressionKey;
import org.lectern.grader.runtime.database.syntax.TableElement.ForeignKeyDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.Partitioning;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Numbers;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Builds and checks a table's definition, for CREATE TABLE or ALTER TABLE. */
final class TableBuilder {
  private static final int MOST_COLUMNS = 1017;
  private static final int LONGEST_ROW = 65_535;
  private static final List<String> ENGINES =
      List.of("InnoDB", "MyISAM", "MEMORY", "Aria", "CSV", "ARCHIVE");

  final List<Column> columns = new ArrayList<>();
  final List<Index> indexes = new ArrayList<>();
  final List<ForeignKey> foreignKeys = new ArrayList<>();
  final List<CheckConstraint> checks = new ArrayList<>();
  final SessionState state;
  final String database;
  final String name;
  final boolean temporary;
  TableDefinition.Options options;

  /** The AUTO_INCREMENT option, or 0. */
  long counter;

  private final List<TableElement> pending = new ArrayList<>();

  TableBuilder(
      SessionState state,
      String database,
      String name,
      boolean temporary,
      TableDefinition.Options options) {
    this.state = state;
    this.database = database;
    this.name = name;
    this.temporary = temporary;
    this.options = options;
  }

  /** Copies a table's columns, indexes and checks, but not its foreign keys. */
  void copy(TableDefinition table) {
    columns.addAll(table.columns());
    indexes.addAll(table.indexes());
    checks.addAll(table.checks());
  }

  void setOptions(Map<String, String> typed) {
    String engine =
        typed.getOrDefault("ENGINE", options.engine()).replaceAll("(?i)^HEAP$", "MEMORY");
    if (engine.matches("(?i)BLACKHOLE|MERGE|MRG_MYISAM|FEDERATED")) {
      throw SqlError.unsupported("the storage engine " + engine);
    }
    List<String> engines =
        ENGINES.stream()
            .filter(
                known ->
                    !known.equals("Aria") || !state.has(ServerDifference.NO_MARIADB_EXTENSIONS))
            .toList();
    options =
        new TableDefinition.Options(
            engines.stream()
                .filter(engine::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> SqlError.unknown(1286, "storage engine", engine, engines)),
            DeclaredType.collation(
                typed.get("CHARSET"), typed.get("COLLATE"), options.collation(), state.variant()),
            typed.getOrDefault("COMMENT", options.comment()),
            options.partitioning(),
            options.expressionKeys());
    String next = typed.get("AUTO_INCREMENT");
    if (next != null) {
      counter = Math.max(1, Numbers.toLong(next, Type.TEXT, WarningListener.IGNORE));
    }
  }

  int position(String column) {
    return definition().position(column);
  }

  /** Makes a column, and keeps the constraints that were typed on it for {@link #build}. */
  Column define(ColumnDefinition definition) {
    try {
      for (TableElement constraint : definition.constraints()) {
        if (constraint instanceof CheckDefinition check
            && state.has(ServerDifference.CHECKS_BELONG_TO_TABLE)) {
          MySqlCheckRules.checkOnColumn(check, definition.name());
          pending.add(check);
        } else if (constraint instanceof CheckDefinition check
            && check.name() == null
            && check.enforced()) {
          checks.add(new CheckConstraint(definition.name(), check.condition(), true));
        } else {
          pending.add(constraint);
        }
      }
      Column column = ColumnBuilder.of(definition, options.collation(), state);
      if (column.type().base() == DataType.JSON_TEXT) {
        checks.add(
            new CheckConstraint(
                definition.name(),
                MySqlParser.expression(
                    "json_valid(" + Values.identifier(definition.name()) + ")",
                    ServerVariant.MARIADB),
                true));
      }
      // This is how MariaDB writes a JSON column back.
      boolean json =
          column.type().base() == DataType.LONGTEXT
              && !state.has(ServerDifference.JSON_TYPE)
              && definition.find(Expression.Call.class).stream()
                  .anyMatch(call -> call.name().equals("JSON_VALID"));
      return json
          ? column.withType(
              Type.JSON_TEXT.withCollation(column.type().collation()), column.nullable())
          : column;
    } catch (SqlError error) {
      throw error.at(definition.span());
    }
  }

  /** Keeps a constraint until all columns are known. */
  void add(TableElement constraint) {
    pending.add(constraint);
  }

  /** The definition as it stands, unchecked. */
  TableDefinition definition() {
    return new TableDefinition(
        0, database, name, columns, indexes, foreignKeys, checks, temporary, options);
  }

  TableDefinition build() {
    NameRules.checkDistinct(definition().columnNames());
    IndexBuilder keys = new IndexBuilder(this);
    List<ForeignKeyDefinition> references = new ArrayList<>();
    for (TableElement element : pending) {
      try {
        if (element instanceof KeyDefinition key) {
          keys.add(key);
        } else if (element instanceof ForeignKeyDefinition reference) {
          keys.addFor(reference);
          references.add(reference);
        } else if (element instanceof ExpressionKey key) {
          keys.add(key);
        } else if (element instanceof Partitioning partitioning) {
          options = options.with(partitioning, options.expressionKeys());
        } else if (element instanceof CheckDefinition check) {
          addCheck(check);
          checks.add(checks.remove(checks.size() - 1).withEnforced(check.enforced()));
        }
      } catch (SqlError error) {
        throw error.at(element.span());
      }
    }
    keys.finish();
    checkColumns();
    for (ForeignKeyDefinition reference :
        definition().isTransactional() ? references : List.<ForeignKeyDefinition>of()) {
      foreignKeys.add(new ForeignKeyBuilder(state).define(definition(), reference));
    }
    foreignKeys.sort(Comparator.comparing(ForeignKey::name));
    if (state.has(ServerDifference.CHECKS_BELONG_TO_TABLE)) {
      new MySqlCheckRules(state, this).checkActions();
    }
    Partitioning partitioning = options.partitioning();
    if (partitioning != null) {
      new PartitionChanges(state, this).check(partitioning);
    }
    return new TableDefinition(
        SessionState.newTableId(),
        database,
        name,
        List.copyOf(columns),
        List.copyOf(indexes),
        List.copyOf(foreignKeys),
        List.copyOf(checks),
        temporary,
        options);
  }

  private void addCheck(CheckDefinition check) {
    if (state.has(ServerDifference.CHECKS_BELONG_TO_TABLE)) {
      new MySqlCheckRules(state, this).add(check.name(), check.condition());
      return;
    }
    List<String> taken =
        checks.stream().filter(each -> !each.onColumn()).map(CheckConstraint::name).toList();
    String given = check.name();
    if (given != null && NameRules.contains(taken, given)) {
      throw SqlError.invalid(1826, "There is already a CHECK named '" + given + "'.");
    }
    for (int n = 1; given == null; n++) {
      given = NameRules.contains(taken, "CONSTRAINT_" + n) ? null : "CONSTRAINT_" + n;
    }
    checks.add(new CheckConstraint(given, check.condition(), false));
  }

  private void checkColumns() {
    if (columns.isEmpty() || columns.size() > MOST_COLUMNS) {
      throw SqlError.invalid(
          columns.isEmpty() ? 1113 : 1117, "A table has from 1 to " + MOST_COLUMNS + " columns.");
    }
    long bytes =
        columns.stream()
            .map(Column::type)
            .mapToLong(type -> type.base().capacity() > 0 ? 10 : IndexBuilder.bytes(type, 0) + 1)
            .sum();
    if (bytes > LONGEST_ROW) {
      throw SqlError.invalid(
          1118,
          "A row could take more than " + LONGEST_ROW + " bytes. Make some long VARCHARs TEXT.");
    }
    if (columns.stream().allMatch(Column::invisible)) {
      throw SqlError.invalid(4028, "A table needs at least one visible column.");
    }
    TableDefinition table = definition();
    for (ExpressionKey key : options.expressionKeys()) {
      key.find(ColumnName.class).forEach(column -> table.resolve(column.name()));
    }
    for (Column column : columns) {
      if (column.generated() != null) {
        ColumnBuilder.checkExpression(
            column.generated(),
            table,
            !column.stored() && !state.has(ServerDifference.STRICT_COLUMNS),
            numbers(3102, 3109, 3763));
      }
      if (column.defaultExpression() != null) {
        ColumnBuilder.checkExpression(
            column.defaultExpression(), table, true, numbers(3769, 3768, 3772));
      }
    }
    checks.forEach(
        check ->
            ColumnBuilder.checkExpression(
                check.condition(), table, false, numbers(3815, 3818, 3814)));
  }

  /**
   * The numbers for a misplaced subquery, AUTO_INCREMENT column and varying value, given MySQL's.
   */
  private ToIntFunction<Node> numbers(int query, int counter, int varying) {
    return node ->
        node instanceof Query
            ? state.variant().errorNumber(1970, query)
            : state
                .variant()
                .errorNumber(1901, node instanceof Expression.ColumnName ? counter : varying);
  }
}
