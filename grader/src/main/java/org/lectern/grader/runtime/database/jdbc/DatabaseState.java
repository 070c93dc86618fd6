package org.lectern.grader.runtime.database.jdbc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;

/** The sample after one statement, which is short enough to show in a counterexample. */
public final class DatabaseState {
  /** A larger table would make each state slow to build and costly to keep. */
  private static final int MAX_ROWS = 200;

  private final String change;
  private final SqlSession session;

  private DatabaseState(String change, SqlSession session) {
    this.change = change;
    this.session = session;
  }

  /** States with rows missing, repeated, equal or NULL, as far as the schema allows each. */
  public static List<DatabaseState> variationsOf(
      JdbcSample sample, Predicate<String> tableMatters) {
    List<DatabaseState> states = new ArrayList<>();
    SqlSession original = sample.copy();
    Dialect dialect = sample.engine().dialect();
    for (TableDefinition table : original.catalog().tables()) {
      List<@Nullable Object[]> rows = original.rows(table);
      if (tableMatters.test(table.name()) && !rows.isEmpty() && rows.size() <= MAX_ROWS) {
        for (String change : changes(dialect, table, rows)) {
          SqlSession session = sample.copy();
          try {
            if (session.execute(dialect.statement(change)).affected() > 0) {
              states.add(new DatabaseState(change, session));
            }
          } catch (SqlError refusedBySchema) {
            continue;
          }
        }
      }
    }
    return states;
  }

  /** The statement that turns the sample into this state. */
  public String change() {
    return change;
  }

  SqlSession copy() {
    return session.copy();
  }

  private static List<String> changes(
      Dialect dialect, TableDefinition table, List<@Nullable Object[]> rows) {
    String name = dialect.table(table);
    List<String> key =
        table.primaryKey().stream()
            .flatMap(index -> index.parts().stream())
            .map(part -> part.column())
            .toList();
    List<String> changes = new ArrayList<>(List.of("DELETE FROM " + name));
    String copied =
        table.columns().stream()
            .filter(column -> !column.autoIncrement() && column.generated() == null)
            .map(column -> dialect.name(column.name()))
            .collect(Collectors.joining(", "));
    String copy = "INSERT INTO %s (%s) SELECT %s FROM %s".formatted(name, copied, copied, name);
    changes.add(copy);
    List<@Nullable Object[]> ends = List.of(rows.get(0), rows.get(rows.size() - 1));
    List<String> wheres = new ArrayList<>();
    for (@Nullable Object[] row : key.isEmpty() ? List.<@Nullable Object[]>of() : ends) {
      wheres.add(
          key.stream()
              .map(column -> assignment(dialect, table, column, row))
              .collect(Collectors.joining(" AND ", " WHERE ", "")));
    }
    wheres.forEach(where -> changes.addAll(List.of("DELETE FROM " + name + where, copy + where)));
    for (Column column : table.columns()) {
      if (!key.contains(column.name())) {
        String update = "UPDATE " + name + " SET ";
        String target = dialect.name(column.name());
        ends.forEach(row -> changes.add(update + assignment(dialect, table, column.name(), row)));
        wheres.forEach(where -> changes.add(update + target + " = NULL" + where));
        if (column.type().isNumber()) {
          changes.add(update + target + " = 0");
          changes.add(update + target + " = " + target + " * 100");
          wheres.forEach(where -> changes.add(update + target + " = " + target + " + 1" + where));
        }
      } else if (column.autoIncrement()) {
        // A gap in the ids, which deleting a row cannot make while other rows refer to it.
        String id = dialect.name(column.name());
        changes.add("UPDATE %s SET %s = %s + 100%s".formatted(name, id, id, wheres.get(1)));
      }
    }
    return changes.stream().distinct().toList();
  }

  private static String assignment(
      Dialect dialect, TableDefinition table, String column, @Nullable Object[] row) {
    return dialect.name(column)
        + " = "
        + dialect.literal(row[table.position(column)], table.column(column).type());
  }
}
