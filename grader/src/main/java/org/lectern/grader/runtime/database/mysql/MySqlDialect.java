package org.lectern.grader.runtime.database.mysql;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.DialectTraits;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Reads and writes MySQL's SQL. */
record MySqlDialect(ServerVariant variant) implements Dialect {
  @Override
  public Iterator<Statement> statements(String script) {
    return new MySqlParser(script, variant);
  }

  @Override
  public Statement statement(String text) {
    return MySqlParser.statement(text, variant);
  }

  @Override
  public Expression expression(String text) {
    return MySqlParser.expression(text, variant);
  }

  @Override
  public String name(String name) {
    try {
      boolean plain =
          name.matches("[A-Za-z]\\w*") && expression(name) instanceof Expression.ColumnName;
      return plain ? name : Values.identifier(name);
    } catch (SqlError reserved) {
      return Values.identifier(name);
    }
  }

  @Override
  public String filler(int length, Type type) {
    return "REPEAT('x', " + length + ")";
  }

  @Override
  public String affected(long rows) {
    return "Query OK, " + rows + (rows == 1 ? " row" : " rows") + " affected";
  }

  @Override
  public SqlError noStatement() {
    return SqlError.invalid(1065, "There is no statement to run.");
  }

  @Override
  public DialectTraits traits() {
    return new DialectTraits(
        "MySQL",
        "LIMIT",
        "START TRANSACTION",
        "AUTO_INCREMENT",
        "CONCAT(a, b)",
        "SHOW CREATE TABLE",
        "DIV",
        false,
        true);
  }

  @Override
  public String literal(@Nullable Object value, Type type) {
    return Values.literal(value, type);
  }

  @Override
  public String tuple(TableDefinition table, @Nullable Object[] row) {
    return MySqlDump.tuple(table, row);
  }

  @Override
  public String withoutForeignKeyChecks(String inserts) {
    return "SET FOREIGN_KEY_CHECKS = 0;\n" + inserts + "\nSET FOREIGN_KEY_CHECKS = 1;";
  }

  @Override
  public String oneRowTable() {
    return "DUAL";
  }
}
