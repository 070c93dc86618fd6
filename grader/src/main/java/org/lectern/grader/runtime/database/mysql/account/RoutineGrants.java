package org.lectern.grader.runtime.database.mysql.account;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lectern.grader.runtime.database.catalog.DatabaseUser.Permission;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.ProgramName;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Runs GRANT and REVOKE on one procedure or function. */
record RoutineGrants(SessionState state) {
  static final List<String> PRIVILEGES = List.of("EXECUTE", "ALTER ROUTINE");

  /** Changes one user's permissions. */
  void apply(Command.Grant grant, ProgramKind kind, Set<Permission> held) {
    String database = state.databaseOf(new TableName(grant.span(), grant.database(), ""));
    String name = requireNonNull(grant.table()).toLowerCase(Locale.ROOT);
    if (state.isRestoring() && state.catalog().program(kind, database, name).isEmpty()) {
      return;
    }
    List<Permission> named =
        privileges(grant).stream()
            .map(privilege -> new Permission(privilege, database, name, "", kind))
            .toList();
    if (!grant.revoke()) {
      state.catalog().resolve(new ProgramName(grant.span(), kind, database, name), null);
      held.addAll(named);
    } else if (!held.removeAll(named)) {
      throw SqlError.invalid(
          1403, "This was not granted on the " + kind.noun() + " '" + name + "'.");
    }
  }

  private static List<String> privileges(Command.Grant grant) {
    List<String> names =
        new ArrayList<>(grant.withGrantOption() ? List.of(Privileges.GRANT_OPTION) : List.of());
    for (Command.Privilege typed : grant.privileges()) {
      if (typed.name().startsWith("ALL")) {
        names.addAll(PRIVILEGES);
      } else if (PRIVILEGES.contains(typed.name())
          || typed.name().equals(Privileges.GRANT_OPTION)) {
        names.add(typed.name());
      } else {
        throw SqlError.invalid(1144, "Only EXECUTE and ALTER ROUTINE can be granted on a routine.")
            .at(typed.span());
      }
    }
    return names;
  }
}
