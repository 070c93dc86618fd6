package org.lectern.grader.runtime.database.mysql.account;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.runtime.database.catalog.DatabaseUser;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.value.Values;

/** Writes a user's privileges as SHOW GRANTS does. */
record GrantText(DatabaseUser user, ServerVariant variant) {
  private record Level(String database, String table) {}

  List<String> lines() {
    Stream<Level> granted =
        user.permissions().stream().map(each -> new Level(each.database(), each.table()));
    return Stream.concat(Stream.of(new Level("*", "*")), granted)
        .distinct()
        .sorted(Comparator.comparing(level -> !level.table.equals("*")))
        .map(this::line)
        .toList();
  }

  private String line(Level level) {
    List<String> possible = Privileges.on(level.database, level.table, variant);
    boolean mySql = variant.has(ServerDifference.MYSQL_GRANTS);
    List<String> held = new ArrayList<>();
    for (String privilege : possible) {
      List<String> columns = columns(level, privilege);
      if (columns.contains("")) {
        held.add(mySql && privilege.equals("BINLOG MONITOR") ? "REPLICATION CLIENT" : privilege);
      }
      String some =
          columns.stream()
              .filter(column -> !column.isEmpty())
              .map(Values::identifier)
              .collect(Collectors.joining(", "));
      if (!some.isEmpty()) {
        held.add(privilege + " (" + some + ")");
      }
    }
    boolean server = level.database.equals("*");
    return "GRANT "
        + (held.isEmpty()
            ? "USAGE"
            : held.containsAll(possible) && !(mySql && server)
                ? "ALL PRIVILEGES"
                : String.join(", ", held))
        + " ON "
        + name(level.database)
        + "."
        + name(level.table)
        + " TO "
        + Values.identifier(user.name())
        + "@"
        + Values.identifier(user.host())
        + (server && !mySql && !user.passwordHash().isEmpty()
            ? " IDENTIFIED BY PASSWORD '" + user.passwordHash() + "'"
            : "")
        + (columns(level, Privileges.GRANT_OPTION).isEmpty() ? "" : " WITH GRANT OPTION");
  }

  private List<String> columns(Level level, String privilege) {
    return user.permissions().stream()
        .filter(
            each ->
                each.privilege().equals(privilege)
                    && new Level(each.database(), each.table()).equals(level))
        .map(DatabaseUser.Permission::column)
        .toList();
  }

  private static String name(String part) {
    return part.equals("*") ? part : Values.identifier(part);
  }
}
