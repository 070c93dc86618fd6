package org.lectern.grader.runtime.database;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.value.Type;

/** How one database's SQL is read and written. Text that cannot be parsed throws a SqlError. */
public interface Dialect {
  /** Parses one statement at a time, so that those before a syntax error can run. */
  Iterator<Statement> statements(String script);

  default List<Statement> parse(String script) {
    List<Statement> statements = new ArrayList<>();
    statements(script).forEachRemaining(statements::add);
    return statements;
  }

  /** Parses text that must hold exactly one statement. */
  Statement statement(String text);

  /** Parses text that must hold exactly one expression. */
  Expression expression(String text);

  /** Writes the name of a table or column, in quotes only if it needs them. */
  String name(String name);

  /** Writes the name by which a new session finds a table or view. */
  default String table(Relation table) {
    return name(table.name());
  }

  /** Writes a type as a definition would. */
  default String type(Type type) {
    return type.sql();
  }

  /** Writes a value of so many characters or bytes. */
  String filler(int length, Type type);

  DialectTraits traits();

  /** What the database's client prints for a statement that changed so many rows. */
  String affected(long rows);

  /** The error for typed text that holds no statement. */
  SqlError noStatement();

  /** Wraps INSERT statements so that they add exactly these rows, and set off nothing else. */
  default String loading(
      String inserts,
      Map<TableDefinition, List<@Nullable Object[]>> rows,
      List<SchemaObject> objects) {
    return inserts;
  }

  /** Whether {@link #withoutForeignKeyChecks} works for every foreign key. */
  default boolean skipsAnyForeignKey() {
    return true;
  }

  String literal(@Nullable Object value, Type type);

  /** Writes a table's row as INSERT takes it. */
  String tuple(TableDefinition table, @Nullable Object[] row);

  /** Wraps INSERT statements so that a row may come before the row that it refers to. */
  String withoutForeignKeyChecks(String inserts);

  /** The name of the built-in table that has one row. */
  String oneRowTable();
}
