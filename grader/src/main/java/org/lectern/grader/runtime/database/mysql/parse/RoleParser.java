package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Command.Account;

/** Parses the statements about roles. */
record RoleParser(TokenCursor in, int start) {
  /** Whether the GRANT or REVOKE that comes next is of roles, and so has no ON. */
  static boolean isGrantNext(TokenCursor in) {
    int ahead = 2;
    while (in.peek(ahead).type() == SqlToken.Type.USER_VARIABLE || in.peek(ahead).is(",")) {
      ahead += in.peek(ahead).is(",") ? 2 : 1;
    }
    return !in.peek(1).reserved() && (in.peek(ahead).is("TO") || in.peek(ahead).is("FROM"));
  }

  /** What follows CREATE ROLE or DROP ROLE. */
  Command role(boolean creates) {
    boolean lenient = creates ? in.take("IF", "NOT", "EXISTS") : in.take("IF", "EXISTS");
    List<Account> roles = accounts();
    return creates
        ? new Command.CreateRole(in.from(start), roles, lenient)
        : new Command.DropUser(in.from(start), roles, lenient);
  }

  Command grant() {
    boolean revoke = in.next().is("REVOKE");
    List<Account> roles = accounts();
    in.expect(revoke ? "FROM" : "TO");
    List<Account> accounts = accounts();
    boolean withAdmin = !revoke && in.take("WITH", "ADMIN", "OPTION");
    return new Command.GrantRole(in.from(start), revoke, roles, accounts, withAdmin);
  }

  /** What follows SET. MariaDB names one role, and writes FOR where MySQL writes TO. */
  Command set() {
    boolean byDefault = in.take("DEFAULT");
    in.expect("ROLE");
    boolean mariaDb = in.has(ServerDifference.MARIADB_ROLES);
    boolean all = !mariaDb && (in.take("ALL") || (!byDefault && in.take("DEFAULT")));
    List<Account> roles = all || in.take("NONE") ? List.of() : accounts();
    List<Account> defaultFor = List.of();
    if (byDefault) {
      in.expect(mariaDb ? "FOR" : "TO");
      defaultFor = accounts();
    }
    return new Command.SetRole(in.from(start), all, roles, defaultFor);
  }

  /** What follows ALTER USER, its account, and DEFAULT ROLE. */
  Command alterDefault(List<Account> users) {
    boolean all = in.take("ALL");
    List<Account> roles = all || in.take("NONE") ? List.of() : accounts();
    return new Command.SetRole(in.from(start), all, roles, users);
  }

  List<Account> accounts() {
    return in.list(new AccountParser(in, start)::account);
  }
}
