package org.lectern.grader.java.jdbc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.Session;
import org.lectern.grader.mysql.catalog.Column;
import org.lectern.grader.mysql.catalog.Database;
import org.lectern.grader.mysql.catalog.Relation;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.catalog.View;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.parse.Parser;
import org.lectern.grader.mysql.show.TableText;
import org.lectern.grader.mysql.syntax.Definition;
import org.lectern.grader.mysql.value.Values;

/** A session's databases as a script that makes them again. Temporary tables are left out. */
final class Dump {
  private Dump() {}

  static String of(Session session) {
    StringBuilder script = new StringBuilder();
    for (Database database : session.catalog().databases()) {
      String name = Values.identifier(database.name());
      script.append("CREATE DATABASE IF NOT EXISTS " + name + ";\nUSE " + name + ";\n");
      for (Table table : session.catalog().tables(database.name())) {
        if (!table.temporary()) {
          script.append(new TableText(table).create(session.counter(table))).append(";\n");
          script.append(inserts(table, session.rows(table)));
        }
      }
    }
    for (Relation relation : session.catalog().relations()) {
      if (relation instanceof View view) {
        String columns =
            view.columns().stream().map(Values::identifier).collect(Collectors.joining(", "));
        script
            .append("USE " + Values.identifier(view.home()) + ";\nCREATE VIEW ")
            .append(Values.identifier(view.database()) + "." + Values.identifier(view.name()))
            .append(columns.isEmpty() ? "" : " (" + columns + ")")
            .append(" AS " + view.query().span().text())
            .append(view.checkOption() ? " WITH CHECK OPTION;\n" : ";\n");
      }
    }
    return script.toString();
  }

  static Session read(String database, String script) {
    Session session = Session.inMemory(database);
    session.run("SET foreign_key_checks = 0, sql_mode = 'NO_AUTO_VALUE_ON_ZERO'");
    for (var statement : Parser.script(script)) {
      try {
        session.execute(statement);
      } catch (MySqlError error) {
        // A view can outlive its table, and is then of no more use.
        if (!(statement instanceof Definition.CreateView)) {
          throw error;
        }
      }
    }
    session.run("SET foreign_key_checks = 1, sql_mode = DEFAULT");
    return session;
  }

  /** A row as INSERT takes it. */
  static String tuple(Table table, @Nullable Object[] row) {
    List<String> literals = new ArrayList<>();
    for (int i = 0; i < row.length; i++) {
      Column column = table.columns().get(i);
      if (column.generated() != null) {
        literals.add("DEFAULT");
      } else {
        literals.add(
            row[i] instanceof Double real
                ? real.toString()
                : Values.literal(row[i], column.type()));
      }
    }
    return "(" + String.join(", ", literals) + ")";
  }

  private static String inserts(Table table, List<@Nullable Object[]> rows) {
    List<String> tuples = new ArrayList<>();
    for (@Nullable Object[] row : rows) {
      tuples.add(tuple(table, row));
    }
    return rows.isEmpty()
        ? ""
        : "INSERT INTO "
            + Values.identifier(table.name())
            + " VALUES "
            + String.join(",\n", tuples)
            + ";\n";
  }
}
