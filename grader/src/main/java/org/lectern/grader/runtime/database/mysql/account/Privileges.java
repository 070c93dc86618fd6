package org.lectern.grader.runtime.database.mysql.account;

import java.util.List;
import java.util.stream.Stream;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.text.Spelling;

/** The privileges that there are at each level, in the order in which SHOW GRANTS lists them. */
final class Privileges {
  static final String GRANT_OPTION = "GRANT OPTION";
  static final List<String> ON_COLUMN = List.of("SELECT", "INSERT", "UPDATE", "REFERENCES");

  private static final List<String> ON_TABLE =
      names(
          "SELECT,INSERT,UPDATE,DELETE,CREATE,DROP,REFERENCES,INDEX,ALTER,CREATE VIEW,SHOW VIEW,TRIGGER,DELETE HISTORY");
  private static final List<String> ON_DATABASE =
      names(
          "SELECT,INSERT,UPDATE,DELETE,CREATE,DROP,REFERENCES,INDEX,ALTER,CREATE TEMPORARY TABLES,"
              + "LOCK TABLES,EXECUTE,CREATE VIEW,SHOW VIEW,CREATE ROUTINE,ALTER ROUTINE,EVENT,TRIGGER,DELETE HISTORY");
  private static final List<String> ON_SERVER =
      names(
          "SELECT,INSERT,UPDATE,DELETE,CREATE,DROP,RELOAD,SHUTDOWN,PROCESS,FILE,REFERENCES,INDEX,"
              + "ALTER,SHOW DATABASES,SUPER,CREATE TEMPORARY TABLES,LOCK TABLES,EXECUTE,"
              + "REPLICATION SLAVE,BINLOG MONITOR,CREATE VIEW,SHOW VIEW,CREATE ROUTINE,ALTER ROUTINE,"
              + "CREATE USER,EVENT,TRIGGER,CREATE TABLESPACE,DELETE HISTORY,SET USER,FEDERATED ADMIN,"
              + "CONNECTION ADMIN,READ_ONLY ADMIN,REPLICATION SLAVE ADMIN,REPLICATION MASTER ADMIN,"
              + "BINLOG ADMIN,BINLOG REPLAY,SLAVE MONITOR");

  private static final List<String> ON_MYSQL_SERVER =
      Stream.concat(
              ON_SERVER.subList(0, ON_SERVER.indexOf("DELETE HISTORY")).stream(),
              Stream.of("CREATE ROLE", "DROP ROLE"))
          .toList();

  private Privileges() {}

  static List<String> on(String database, String table, ServerVariant variant) {
    if (!variant.has(ServerDifference.NO_MARIADB_EXTENSIONS)) {
      return on(database, table);
    }
    return database.equals("*")
        ? ON_MYSQL_SERVER
        : on(database, table).stream().filter(ON_MYSQL_SERVER::contains).toList();
  }

  private static List<String> on(String database, String table) {
    return database.equals("*") ? ON_SERVER : table.equals("*") ? ON_DATABASE : ON_TABLE;
  }

  /** Expands a privilege as written, such as ALL, into single privileges. */
  static List<String> expand(
      Command.Privilege typed, String database, String table, ServerVariant variant) {
    String name = typed.name().equals("REPLICATION CLIENT") ? "BINLOG MONITOR" : typed.name();
    if (name.equals("USAGE")) {
      return List.of();
    }
    if (name.startsWith("ALL")) {
      return on(database, table, variant);
    }
    if (!name.equals(GRANT_OPTION) && !ON_SERVER.contains(name)) {
      throw SqlError.invalid(
              1064, "There is no privilege " + name + "." + Spelling.suggestion(name, ON_SERVER))
          .at(typed.span());
    }
    if (!typed.columns().isEmpty() && (table.equals("*") || !ON_COLUMN.contains(name))) {
      throw SqlError.invalid(
              ON_COLUMN.contains(name) ? 1144 : 1064, name + " cannot be granted on columns here.")
          .at(typed.span());
    }
    if (!name.equals(GRANT_OPTION) && !on(database, table).contains(name)) {
      throw SqlError.invalid(
              table.equals("*") ? 1221 : 1144,
              name + " applies to more than this, so it cannot be granted here.")
          .at(typed.span());
    }
    return List.of(name);
  }

  private static List<String> names(String list) {
    return List.of(list.split(","));
  }
}
