package org.lectern.grader.mysql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Column;
import org.lectern.grader.mysql.catalog.Database;
import org.lectern.grader.mysql.catalog.Relation;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.catalog.View;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.parse.Parser;
import org.lectern.grader.mysql.show.TableText;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.Select;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.mysql.syntax.TableName;
import org.lectern.grader.mysql.value.Collation;
import org.lectern.grader.mysql.value.Type;
import org.lectern.grader.mysql.value.Values;

/** A session's databases as a script that makes them again, here or on a real server. */
public final class Dump {
  /** Rows come in any order, and may be ones that only a lax mode lets in. */
  private static final String LAX =
      "SET foreign_key_checks = 0, sql_mode = 'NO_AUTO_VALUE_ON_ZERO';\n";

  private static final String STRICT = "SET foreign_key_checks = 1, sql_mode = DEFAULT;\n";

  /** Reading one huge statement would take more memory than its rows do. */
  private static final int ROWS_PER_INSERT = 1_000;

  private Dump() {}

  /** For {@link #load}. It leaves out temporary tables. */
  public static String of(Session session) {
    return script(session, Dump::view);
  }

  /** For any server. One would refuse to make a view that no longer works, so that is a comment. */
  public static String portable(Session session) {
    return script(session, view -> portableView(session, view));
  }

  private static String script(Session session, Function<View, String> viewText) {
    StringBuilder script = new StringBuilder(LAX);
    for (Database database : session.catalog().databases()) {
      Collation collation = database.collation();
      script
          .append("\nCREATE DATABASE IF NOT EXISTS " + Values.identifier(database.name()))
          .append(" CHARACTER SET " + collation.charset() + " COLLATE " + collation.name() + ";\n")
          .append(use(database.name()));
      for (Table table : session.catalog().tables(database.name())) {
        if (!table.temporary()) {
          script.append("\nDROP TABLE IF EXISTS " + Values.identifier(table.name()) + ";\n");
          script.append(table(session, table));
        }
      }
    }
    views(session).forEach(view -> script.append('\n').append(viewText.apply(view)));
    return script.append('\n').append(STRICT).toString();
  }

  /** One table, in a database that exists. */
  public static String of(Session session, Table table) {
    return LAX + use(table.database()) + table(session, table) + STRICT;
  }

  /** A new session with what a dump holds. */
  public static Session read(String database, String script) {
    Session session = Session.inMemory(database);
    load(session, script);
    return session;
  }

  public static void load(Session session, String script) {
    for (Parser parser = new Parser(script); parser.hasNext(); ) {
      session.restore(parser.next());
    }
    session.reconnect();
  }

  /** A row as INSERT takes it. */
  public static String tuple(Table table, @Nullable Object[] row) {
    List<String> literals = new ArrayList<>();
    for (int i = 0; i < row.length; i++) {
      Column column = table.columns().get(i);
      literals.add(column.generated() != null ? "DEFAULT" : literal(row[i], column.type()));
    }
    return "(" + String.join(", ", literals) + ")";
  }

  /** With all the digits that a floating-point number has. */
  public static String literal(@Nullable Object value, Type type) {
    if (value instanceof Double real) {
      return real.toString().contains("E") ? real.toString() : real + "E0";
    }
    return Values.literal(value, type);
  }

  private static String table(Session session, Table table) {
    StringBuilder script =
        new StringBuilder(new TableText(table).create(session.counter(table)) + ";\n");
    String insert = "INSERT INTO " + Values.identifier(table.name()) + " VALUES\n";
    List<@Nullable Object[]> rows = session.rows(table);
    for (int from = 0; from < rows.size(); from += ROWS_PER_INSERT) {
      script.append(
          rows.subList(from, Math.min(from + ROWS_PER_INSERT, rows.size())).stream()
              .map(row -> tuple(table, row))
              .collect(Collectors.joining(",\n", insert, ";\n")));
    }
    return script.toString();
  }

  /** Each after the views that it reads. */
  private static List<View> views(Session session) {
    List<View> left = new ArrayList<>();
    for (Relation relation : session.catalog().relations()) {
      if (relation instanceof View view) {
        left.add(view);
      }
    }
    List<View> ordered = new ArrayList<>();
    while (!left.isEmpty()) {
      View next =
          left.stream()
              .filter(view -> left.stream().noneMatch(other -> reads(view, other)))
              .findFirst()
              .orElse(left.get(0));
      left.removeIf(view -> view == next);
      ordered.add(next);
    }
    return ordered;
  }

  private static boolean reads(View view, View other) {
    return view != other
        && view.query().find(TableName.class).stream()
            .anyMatch(name -> name.name().equalsIgnoreCase(other.name()));
  }

  private static String portableView(Session session, View view) {
    try {
      session.prepare((Query) Parser.statement("SELECT * FROM " + fullName(view)));
      return view(view);
    } catch (MySqlError broken) {
      return (broken.sentence() + "\n" + view(view)).replaceAll("(?m)^", "-- ");
    }
  }

  private static String fullName(View view) {
    return Values.identifier(view.database()) + "." + Values.identifier(view.name());
  }

  private static String view(View view) {
    String columns =
        view.columns().stream().map(Values::identifier).collect(Collectors.joining(", "));
    return use(view.home())
        + "CREATE OR REPLACE VIEW "
        + fullName(view)
        + (columns.isEmpty() ? "" : " (" + columns + ")")
        + " AS "
        + withoutStars(view.query())
        + (view.checkOption() ? " WITH CHECK OPTION;\n" : ";\n");
  }

  /** A star stands for the columns that it meant when the view was made. */
  private static String withoutStars(Query query) {
    Map<Span, List<String>> stars = new LinkedHashMap<>();
    if (query.body() instanceof Select select) {
      for (Select.Item item : select.items()) {
        if (item.expression() instanceof Expression.ColumnName column
            && column.span().text().endsWith("*")) {
          String table = column.table() == null ? "" : Values.identifier(column.table()) + ".";
          stars
              .computeIfAbsent(column.span(), span -> new ArrayList<>())
              .add(" " + table + Values.identifier(column.name()));
        }
      }
    }
    Span whole = query.span();
    StringBuilder text = new StringBuilder();
    int at = whole.start();
    for (Map.Entry<Span, List<String>> star : stars.entrySet()) {
      text.append(whole.source(), at, star.getKey().start())
          .append(String.join(",", star.getValue()));
      at = star.getKey().end();
    }
    return text.append(whole.source(), at, whole.end()).toString();
  }

  private static String use(String database) {
    return "USE " + Values.identifier(database) + ";\n";
  }
}
