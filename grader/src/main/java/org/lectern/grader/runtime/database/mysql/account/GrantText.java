package org.lectern.grader.runtime.database.mysql.account;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.DatabaseUser;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.value.Values;

/** Writes a user's privileges as SHOW GRANTS does. */
record GrantText(DatabaseUser user, ServerVariant variant) {
  private record Level(String database, String table, @Nullable ProgramKind routine) {
    static Level of(DatabaseUser.Permission permission) {
      return new Level(permission.database(), permission.table(), permission.routine());
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(privileges());
    if (!variant.has(ServerDifference.MARIADB_ROLES)) {
      for (boolean admin : List.of(false, true)) {
        List<String> roles =
            roles()
                .filter(role -> role.admin() == admin)
                .map(role -> account(role.name(), role.host()))
                .toList();
        if (!roles.isEmpty()) {
          lines.add(roleLine(String.join(",", roles), admin));
        }
      }
      return lines;
    }
    lines.addAll(0, roles().map(role -> roleLine(account(role.name(), ""), role.admin())).toList());
    roles()
        .filter(DatabaseUser.RoleGrant::byDefault)
        .forEach(
            role ->
                lines.add(
                    "SET DEFAULT ROLE "
                        + account(role.name(), "")
                        + " FOR "
                        + account(user.name(), user.host())));
    return lines;
  }

  private Stream<DatabaseUser.RoleGrant> roles() {
    return user.roles().stream().sorted(Comparator.comparing(DatabaseUser.RoleGrant::name));
  }

  private String roleLine(String roles, boolean admin) {
    return "GRANT "
        + roles
        + " TO "
        + account(user.name(), user.host())
        + (admin ? " WITH ADMIN OPTION" : "");
  }

  private static String account(String name, String host) {
    return Values.identifier(name) + (host.isEmpty() ? "" : "@" + Values.identifier(host));
  }

  private List<String> privileges() {
    Stream<Level> granted = user.permissions().stream().map(Level::of);
    return Stream.concat(Stream.of(new Level("*", "*", null)), granted)
        .distinct()
        .sorted(
            Comparator.comparing(
                level ->
                    level.routine != null
                        ? 2 + level.routine.ordinal()
                        : level.table.equals("*") ? 0 : 1))
        .map(this::line)
        .toList();
  }

  private String line(Level level) {
    List<String> possible =
        level.routine != null
            ? RoutineGrants.PRIVILEGES
            : Privileges.on(level.database, level.table, variant);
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
            : held.containsAll(possible) && !(mySql && server) && level.routine == null
                ? "ALL PRIVILEGES"
                : String.join(", ", held))
        + " ON "
        + (level.routine == null ? "" : level.routine + " ")
        + name(level.database)
        + "."
        + name(level.table)
        + " TO "
        + account(user.name(), user.host())
        + (server && !mySql && !user.passwordHash().isEmpty()
            ? " IDENTIFIED BY PASSWORD '" + user.passwordHash() + "'"
            : "")
        + (columns(level, Privileges.GRANT_OPTION).isEmpty() ? "" : " WITH GRANT OPTION");
  }

  private List<String> columns(Level level, String privilege) {
    return user.permissions().stream()
        .filter(each -> each.privilege().equals(privilege) && Level.of(each).equals(level))
        .map(DatabaseUser.Permission::column)
        .toList();
  }

  private static String name(String part) {
    return part.equals("*") ? part : Values.identifier(part);
  }
}
