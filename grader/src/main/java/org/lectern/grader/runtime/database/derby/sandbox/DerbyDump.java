package org.lectern.grader.runtime.database.derby.sandbox;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.database.syntax.Span;

/** A database as a script that makes it again, here or in ij. */
public final class DerbyDump {
  private static final int ROWS_PER_INSERT = 100;

  private DerbyDump() {}

  /** All writes must have been committed. Temporary tables are left out. */
  public static String of(PrivateDatabase database) {
    return write(database, true);
  }

  /** The same script without the rows. */
  public static String ofDefinitions(PrivateDatabase database) {
    return write(database, false);
  }

  /** Runs a dump in an empty database. A statement that fails throws a SqlError. */
  public static void load(PrivateDatabase database, String dump) {
    for (Span text : DerbyScript.split(dump)) {
      database.meter().begin();
      try (Statement statement = database.learner().createStatement()) {
        Optional<LiteralInsert> insert = LiteralInsert.of(text);
        boolean done = insert.isPresent() && insert.get().tryOn(database.learner());
        if (!done && statement.execute(text.text())) {
          // NEXT VALUE FOR takes its value only when the row is read.
          statement.getResultSet().next();
        }
      } catch (SQLException failure) {
        throw database.error(failure, text);
      }
    }
    database.reconnect();
  }

  private static String write(PrivateDatabase database, boolean withRows) {
    // This writes the counters of sequences to the system table.
    database.image();
    database.meter().begin(Long.MAX_VALUE);
    return PrivateDatabase.surely(
        () -> {
          DefinitionScript definitions = new DefinitionScript(database.owner());
          List<String> statements = new ArrayList<>(definitions.beforeRows());
          if (withRows) {
            for (DefinitionScript.Table table : definitions.tables()) {
              addInserts(database.owner(), table, statements);
            }
          }
          statements.addAll(definitions.afterRows());
          return statements.stream().map(each -> each + ";\n").collect(Collectors.joining());
        });
  }

  private static void addInserts(Connection owner, DefinitionScript.Table table, List<String> into)
      throws SQLException {
    if (table.stored().isEmpty()) {
      return;
    }
    String columns = String.join(", ", table.stored());
    List<String> tuples = new ArrayList<>();
    // Without an index, the rows come in the order in which they lie.
    String query =
        "SELECT %s FROM %s --DERBY-PROPERTIES index=NULL\n".formatted(columns, table.name());
    try (Statement statement = owner.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      ResultSetMetaData types = rows.getMetaData();
      while (rows.next()) {
        List<String> values = new ArrayList<>();
        for (int i = 1; i <= table.stored().size(); i++) {
          values.add(literal(rows, i, types.getColumnType(i)));
        }
        tuples.add("(" + String.join(", ", values) + ")");
      }
    }
    for (int from = 0; from < tuples.size(); from += ROWS_PER_INSERT) {
      List<String> some = tuples.subList(from, Math.min(tuples.size(), from + ROWS_PER_INSERT));
      into.add(
          "INSERT INTO %s (%s) VALUES\n%s"
              .formatted(table.name(), columns, String.join(",\n", some)));
    }
  }

  private static String literal(ResultSet row, int column, int type) throws SQLException {
    Object value =
        switch (type) {
          case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB ->
              row.getBytes(column);
          case Types.DECIMAL, Types.NUMERIC -> row.getBigDecimal(column);
          case Types.CLOB, Types.DATE, Types.TIME, Types.TIMESTAMP -> row.getString(column);
          default -> row.getObject(column);
        };
    if (value instanceof byte[] bytes) {
      String hex = "X'" + HexFormat.of().formatHex(bytes) + "'";
      return type == Types.BLOB ? "CAST(" + hex + " AS BLOB)" : hex;
    } else if (value instanceof String text) {
      return "'" + text.replace("'", "''") + "'";
    } else if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    return value == null ? "NULL" : value.toString();
  }
}
