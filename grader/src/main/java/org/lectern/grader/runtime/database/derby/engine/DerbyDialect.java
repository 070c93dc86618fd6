package org.lectern.grader.runtime.database.derby.engine;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.DialectTraits;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyScript;
import org.lectern.grader.runtime.database.derby.tree.DerbyTrees;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** Reads and writes Derby's SQL. It refuses no statement: Derby does that when it runs one. */
final class DerbyDialect implements Dialect {
  static final DerbyDialect INSTANCE = new DerbyDialect();

  /** The schema in which a new connection starts. */
  static final String HOME = "APP";

  private static final DialectTraits TRAITS =
      new DialectTraits(
          "Derby",
          "FETCH FIRST",
          "AUTOCOMMIT OFF",
          "an identity column",
          "a || b",
          "DESCRIBE",
          "*",
          true,
          false);
  private static final Pattern PLAIN = Pattern.compile("[A-Z][A-Z0-9_]*");

  /** One more than Derby takes in a constant, and in every type but a LOB. */
  private static final int LONGEST_FILLER = 32_673;

  private DerbyDialect() {}

  static Span span(String text) {
    return new Span(text, 0, text.length());
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  @Override
  public Iterator<Statement> statements(String script) {
    return DerbyScript.split(script).stream().map(DerbyTrees::statement).iterator();
  }

  @Override
  public Statement statement(String text) {
    List<Span> statements = DerbyScript.split(text);
    return DerbyTrees.statement(statements.size() == 1 ? statements.get(0) : span(text));
  }

  @Override
  public Expression expression(String text) {
    return DerbyTrees.expression(span(text));
  }

  @Override
  public String name(String name) {
    return PLAIN.matcher(name).matches() && !ReservedWords.has(name) ? name : quoted(name);
  }

  String name(String schema, String name) {
    return (schema.equals(HOME) ? "" : name(schema) + ".") + name(name);
  }

  @Override
  public String table(Relation table) {
    return name(table.database(), table.name());
  }

  @Override
  public String type(Type type) {
    return DerbyTypes.sql(type);
  }

  @Override
  public String filler(int length, Type type) {
    int kept = Math.min(length, LONGEST_FILLER);
    return type.family() == TypeFamily.BYTES
        ? "X'" + "78".repeat(kept) + "'"
        : "'" + "x".repeat(kept) + "'";
  }

  @Override
  public String affected(long rows) {
    return rows + (rows == 1 ? " row" : " rows") + " inserted/updated/deleted";
  }

  @Override
  public SqlError noStatement() {
    return SqlError.invalid("42X01", "There is no statement to run.");
  }

  @Override
  public DialectTraits traits() {
    return TRAITS;
  }

  @Override
  public String literal(@Nullable Object value, Type type) {
    if (value == null) {
      return "NULL";
    } else if (type.base() == DataType.BOOLEAN) {
      return value.equals("true") ? "TRUE" : "FALSE";
    } else if (value instanceof Double real) {
      return type.base() == DataType.FLOAT ? Float.toString(real.floatValue()) : real.toString();
    } else if (value instanceof Number || value instanceof byte[]) {
      String literal = Values.literal(value, type);
      return type.base() == DataType.LONGBLOB ? "CAST(" + literal + " AS BLOB)" : literal;
    }
    boolean fraction = value instanceof DateTime moment && moment.time().microsecond() > 0;
    return "'" + Values.text(value, fraction ? Type.dateTime(6) : type).replace("'", "''") + "'";
  }

  @Override
  public String tuple(TableDefinition table, @Nullable Object[] row) {
    return IntStream.range(0, row.length)
        .mapToObj(i -> literal(row[i], table.columns().get(i).type()))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  @Override
  public String loading(
      String inserts,
      Map<TableDefinition, List<@Nullable Object[]>> rows,
      List<SchemaObject> objects) {
    return new LoadingScript(rows, objects).around(inserts);
  }

  @Override
  public boolean skipsAnyForeignKey() {
    return false;
  }

  /** Derby can only put off the keys that are DEFERRABLE. */
  @Override
  public String withoutForeignKeyChecks(String inserts) {
    return "AUTOCOMMIT OFF;\nSET CONSTRAINTS ALL DEFERRED;\n"
        + inserts
        + "\nCOMMIT;\nAUTOCOMMIT ON;";
  }

  @Override
  public String oneRowTable() {
    return "SYSIBM.SYSDUMMY1";
  }
}
