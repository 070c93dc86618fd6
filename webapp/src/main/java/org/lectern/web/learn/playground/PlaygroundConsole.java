package org.lectern.web.learn.playground;

import java.util.Locale;
import java.util.Objects;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.Kind;

/**
 * One of the playground's consoles.
 *
 * @param first whether it is at the playground's own address
 */
public record PlaygroundConsole(Kind kind, SqlDialect dialect, boolean first) {
  public Kind.ConsoleInfo info() {
    return Objects.requireNonNull(kind.console(dialect));
  }

  /** Its address, without the first slash. */
  public String route() {
    return first ? "playground" : "playground/" + name();
  }

  /** A query for all of a table's rows. */
  public String selectAll(String table) {
    return "SELECT * FROM " + spelling().quoted(table) + ";";
  }

  /** The last part of its address. */
  String name() {
    return kind.queriesTables() ? info().title().toLowerCase(Locale.ROOT) : kind.name();
  }

  /** Its name in the store. MySQL and MariaDB share one, so a course can change between them. */
  String key() {
    return spelling() == SqlSpelling.DERBY ? dialect.word() : kind.name();
  }

  SqlSpelling spelling() {
    return kind.queriesTables() ? SqlSpelling.of(dialect) : SqlSpelling.MYSQL;
  }
}
