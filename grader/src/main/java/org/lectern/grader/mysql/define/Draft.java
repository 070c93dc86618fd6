package org.lectern.grader.mysql.define;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.lectern.grader.mysql.catalog.Check;
import org.lectern.grader.mysql.catalog.Column;
import org.lectern.grader.mysql.catalog.ForeignKey;
import org.lectern.grader.mysql.catalog.Index;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.error.Warnings;
import org.lectern.grader.mysql.function.DeclaredType;
import org.lectern.grader.mysql.parse.Parser;
import org.lectern.grader.mysql.state.State;
import org.lectern.grader.mysql.syntax.TableElement;
import org.lectern.grader.mysql.syntax.TableElement.CheckDefinition;
import org.lectern.grader.mysql.syntax.TableElement.ColumnDefinition;
import org.lectern.grader.mysql.syntax.TableElement.ForeignKeyDefinition;
import org.lectern.grader.mysql.syntax.TableElement.KeyDefinition;
import org.lectern.grader.mysql.value.Numbers;
import org.lectern.grader.mysql.value.Type;
import org.lectern.grader.mysql.value.Values;
import org.lectern.grader.text.Spelling;

/** A table's definition while a CREATE or ALTER puts it together. */
final class Draft {
  private static final int MOST_COLUMNS = 1017;
  private static final int LONGEST_ROW = 65_535;
  private static final List<String> ENGINES = List.of("InnoDB", "MyISAM", "MEMORY", "Aria");

  final List<Column> columns = new ArrayList<>();
  final List<Index> indexes = new ArrayList<>();
  final List<ForeignKey> foreignKeys = new ArrayList<>();
  final List<Check> checks = new ArrayList<>();
  final String database;
  final String name;
  final boolean temporary;
  Table.Options options;

  /** The AUTO_INCREMENT option, or 0. */
  long counter;

  private final List<TableElement> pending = new ArrayList<>();

  Draft(String database, String name, boolean temporary, Table.Options options) {
    this.database = database;
    this.name = name;
    this.temporary = temporary;
    this.options = options;
  }

  /** Takes over all of a table but its foreign keys. */
  void copy(Table table) {
    columns.addAll(table.columns());
    indexes.addAll(table.indexes());
    checks.addAll(table.checks());
  }

  void setOptions(Map<String, String> typed) {
    String engine = typed.getOrDefault("ENGINE", options.engine());
    if (engine.matches("(?i)CSV|ARCHIVE|BLACKHOLE|MERGE|MRG_MYISAM")) {
      throw MySqlError.unsupported("the storage engine " + engine);
    }
    options =
        new Table.Options(
            ENGINES.stream()
                .filter(engine::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                    () ->
                        MySqlError.invalid(
                            1286,
                            "There is no storage engine '"
                                + engine
                                + "'."
                                + Spelling.suggestion(engine, ENGINES))),
            DeclaredType.collation(typed.get("CHARSET"), typed.get("COLLATE"), options.collation()),
            typed.getOrDefault("COMMENT", options.comment()));
    String next = typed.get("AUTO_INCREMENT");
    if (next != null) {
      counter = Math.max(1, Numbers.toLong(next, Type.TEXT, Warnings.IGNORE));
    }
  }

  int position(String column) {
    return view().position(column);
  }

  /** Makes a column, and keeps the constraints that were typed on it for {@link #build}. */
  Column define(ColumnDefinition definition) {
    try {
      for (TableElement constraint : definition.constraints()) {
        if (constraint instanceof CheckDefinition check && check.name() == null) {
          checks.add(new Check(definition.name(), check.condition(), true));
        } else {
          pending.add(constraint);
        }
      }
      if (definition.type().name().equals("JSON")) {
        checks.add(
            new Check(
                definition.name(),
                Parser.expression("json_valid(" + Values.identifier(definition.name()) + ")"),
                true));
      }
      return Columns.of(definition, options.collation());
    } catch (MySqlError error) {
      throw error.at(definition.span());
    }
  }

  /** Keeps a constraint until all columns are known. */
  void add(TableElement constraint) {
    pending.add(constraint);
  }

  /** The definition as it stands, unchecked. */
  Table view() {
    return new Table(0, database, name, columns, indexes, foreignKeys, checks, temporary, options);
  }

  Table build(State state) {
    Names.checkDistinct(view().columnNames());
    Indexes keys = new Indexes(this);
    List<ForeignKeyDefinition> references = new ArrayList<>();
    for (TableElement element : pending) {
      try {
        if (element instanceof KeyDefinition key) {
          keys.add(key);
        } else if (element instanceof ForeignKeyDefinition reference) {
          keys.addFor(reference);
          references.add(reference);
        } else if (element instanceof CheckDefinition check) {
          addCheck(check);
        }
      } catch (MySqlError error) {
        throw error.at(element.span());
      }
    }
    keys.finish();
    checkColumns();
    for (ForeignKeyDefinition reference :
        view().isTransactional() ? references : List.<ForeignKeyDefinition>of()) {
      foreignKeys.add(new ForeignKeys(state).define(view(), reference));
    }
    foreignKeys.sort(Comparator.comparing(ForeignKey::name));
    return new Table(
        State.newTableId(),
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
    List<String> taken = checks.stream().filter(each -> !each.onColumn()).map(Check::name).toList();
    String given = check.name();
    if (given != null && Names.contains(taken, given)) {
      throw MySqlError.invalid(1826, "There is already a CHECK named '" + given + "'.");
    }
    for (int n = 1; given == null; n++) {
      given = Names.contains(taken, "CONSTRAINT_" + n) ? null : "CONSTRAINT_" + n;
    }
    checks.add(new Check(given, check.condition(), false));
  }

  private void checkColumns() {
    if (columns.isEmpty() || columns.size() > MOST_COLUMNS) {
      throw MySqlError.invalid(
          columns.isEmpty() ? 1113 : 1117, "A table has from 1 to " + MOST_COLUMNS + " columns.");
    }
    long bytes =
        columns.stream()
            .map(Column::type)
            .mapToLong(type -> type.base().capacity() > 0 ? 10 : Indexes.bytes(type, 0) + 1)
            .sum();
    if (bytes > LONGEST_ROW) {
      throw MySqlError.invalid(
          1118,
          "A row could take more than " + LONGEST_ROW + " bytes. Make some long VARCHARs TEXT.");
    }
    Table table = view();
    for (Column column : columns) {
      if (column.generated() != null) {
        Columns.checkExpression(column.generated(), table, !column.stored());
      }
      if (column.defaultExpression() != null) {
        Columns.checkExpression(column.defaultExpression(), table, true);
      }
    }
    checks.forEach(check -> Columns.checkExpression(check.condition(), table, false));
  }
}
