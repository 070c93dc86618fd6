package org.lectern.grader.runtime.database.mysql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.StoredProgram;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.show.ProgramText;
import org.lectern.grader.runtime.database.mysql.show.TableText;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Writes a session's databases as a script that recreates them, here or on a real server. */
public final class MySqlDump {
  /** Turns checks off: rows come in any order, and some may be invalid in strict mode. */
  private static final String LAX =
      "SET foreign_key_checks = 0, sql_mode = 'NO_AUTO_VALUE_ON_ZERO';\n";

  private static final String STRICT = "SET foreign_key_checks = 1, sql_mode = DEFAULT;\n";

  /** Reading one huge statement would take more memory than its rows do. */
  private static final int ROWS_PER_INSERT = 1_000;

  private MySqlDump() {}

  /** A dump for {@link #load}. It leaves out temporary tables. */
  public static String of(MySqlSession session) {
    return header(session.environment().variant()) + script(session, MySqlDump::view);
  }

  /**
   * The server that a dump was made on. It must be loaded on the same, whatever the course says
   * now.
   */
  static ServerVariant variantOf(String dump) {
    return Stream.of(ServerVariant.values())
        .filter(variant -> dump.startsWith(header(variant)))
        .findFirst()
        .orElse(ServerVariant.MARIADB);
  }

  private static String header(ServerVariant variant) {
    return "-- " + variant.title() + "\n";
  }

  /** A dump for any server. A broken view becomes a comment, since a server would refuse it. */
  public static String portable(MySqlSession session) {
    return script(session, view -> portableView(session, view));
  }

  private static String script(MySqlSession session, Function<ViewDefinition, String> viewText) {
    StringBuilder script = new StringBuilder(LAX);
    for (DatabaseDefinition database : session.catalog().databases()) {
      Collation collation = database.collation();
      script
          .append("\nCREATE DATABASE IF NOT EXISTS " + Values.identifier(database.name()))
          .append(" CHARACTER SET " + collation.charset() + " COLLATE " + collation.name() + ";\n")
          .append(use(database.name()));
      for (TableDefinition table : session.catalog().tables(database.name())) {
        if (!table.temporary()) {
          script.append("\nDROP TABLE IF EXISTS " + Values.identifier(table.name()) + ";\n");
          script.append(table(session, table));
        }
      }
    }
    // Triggers come after the rows, and functions before the views that call them.
    session.catalog().programs().forEach(program -> script.append(program(program, session)));
    views(session).forEach(view -> script.append('\n').append(viewText.apply(view)));
    return script.append('\n').append(STRICT).toString();
  }

  /** A dump of one table, whose database must exist. */
  public static String of(MySqlSession session, TableDefinition table) {
    return LAX + use(table.database()) + table(session, table) + STRICT;
  }

  public static void load(MySqlSession session, String script) {
    new MySqlParser(script, session.environment().variant()).forEachRemaining(session::restore);
    session.reconnect();
  }

  /** A row as INSERT takes it. */
  public static String tuple(TableDefinition table, @Nullable Object[] row) {
    List<String> literals = new ArrayList<>();
    for (int i = 0; i < row.length; i++) {
      Column column = table.columns().get(i);
      literals.add(column.generated() != null ? "DEFAULT" : literal(row[i], column.type()));
    }
    return "(" + String.join(", ", literals) + ")";
  }

  /** A value as SQL. A floating-point number keeps all its digits. */
  public static String literal(@Nullable Object value, Type type) {
    if (value instanceof Double real) {
      return real.toString().contains("E") ? real.toString() : real + "E0";
    }
    return Values.literal(value, type);
  }

  private static String table(MySqlSession session, TableDefinition table) {
    StringBuilder script =
        new StringBuilder(
            new TableText(table, session.environment().variant()).create(session.counter(table))
                + ";\n");
    String columns =
        table.columns().stream().noneMatch(Column::invisible)
            ? ""
            : table.columnNames().stream()
                .map(Values::identifier)
                .collect(Collectors.joining(", ", " (", ")"));
    String insert = "INSERT INTO " + Values.identifier(table.name()) + columns + " VALUES\n";
    List<@Nullable Object[]> rows = session.rows(table);
    for (int from = 0; from < rows.size(); from += ROWS_PER_INSERT) {
      script.append(
          rows.subList(from, Math.min(from + ROWS_PER_INSERT, rows.size())).stream()
              .map(row -> tuple(table, row))
              .collect(Collectors.joining(",\n", insert, ";\n")));
    }
    return script.toString();
  }

  private static String program(StoredProgram program, MySqlSession session) {
    ProgramText text = new ProgramText(program, session.environment().variant());
    boolean byRoot = program.origin().definer().equals("root@localhost");
    return "\n"
        + use(program.database())
        + "SET sql_mode = "
        + Values.literal(program.origin().sqlMode(), Type.TEXT)
        + ";\n"
        + "DROP "
        + program.kind()
        + " IF EXISTS "
        + Values.identifier(program.name())
        + ";\nDELIMITER ;;\n"
        + (byRoot ? "CREATE " + text.definition() : text.create())
        + " ;;\nDELIMITER ;\n"
        + LAX;
  }

  /** The views, each after the views that it reads. */
  private static List<ViewDefinition> views(MySqlSession session) {
    List<ViewDefinition> left = new ArrayList<>();
    for (Relation relation : session.catalog().relations()) {
      if (relation instanceof ViewDefinition view) {
        left.add(view);
      }
    }
    List<ViewDefinition> ordered = new ArrayList<>();
    while (!left.isEmpty()) {
      ViewDefinition next =
          left.stream()
              .filter(view -> left.stream().noneMatch(other -> reads(view, other)))
              .findFirst()
              .orElse(left.get(0));
      left.removeIf(view -> view == next);
      ordered.add(next);
    }
    return ordered;
  }

  private static boolean reads(ViewDefinition view, ViewDefinition other) {
    return view != other
        && view.query().find(TableName.class).stream()
            .anyMatch(name -> name.name().equalsIgnoreCase(other.name()));
  }

  private static String portableView(MySqlSession session, ViewDefinition view) {
    try {
      session.prepare(
          (Query) session.engine().dialect().statement("SELECT * FROM " + fullName(view)));
      return view(view);
    } catch (SqlError broken) {
      return (broken.sentence() + "\n" + view(view)).replaceAll("(?m)^", "-- ");
    }
  }

  private static String fullName(ViewDefinition view) {
    return Values.identifier(view.database()) + "." + Values.identifier(view.name());
  }

  private static String view(ViewDefinition view) {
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

  /** The query's text, with each * replaced by the columns that it meant in CREATE VIEW. */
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
