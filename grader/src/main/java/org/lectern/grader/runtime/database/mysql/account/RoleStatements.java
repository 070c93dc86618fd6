package org.lectern.grader.runtime.database.mysql.account;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.runtime.database.catalog.DatabaseUser;
import org.lectern.grader.runtime.database.catalog.DatabaseUser.RoleGrant;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Command.Account;

/** Records roles, and who has them. A role is an account, which in MariaDB has no host. */
public final class RoleStatements {
  private final SessionState state;
  private final AccountStatements accounts;
  private final boolean hostless;

  public RoleStatements(SessionState state) {
    this.state = state;
    this.accounts = new AccountStatements(state);
    this.hostless = state.has(ServerDifference.MARIADB_ROLES);
  }

  public void run(Command.OfRoles command) {
    if (command instanceof Command.CreateRole create) {
      List<Account> roles =
          create.roles().stream()
              .map(role -> hostless ? new Account(role.span(), role.user(), "", null) : role)
              .toList();
      accounts.create(
          new Command.CreateUser(create.span(), roles, create.ifNotExists(), List.of()));
    } else if (command instanceof Command.GrantRole grant) {
      grant.accounts().forEach(this::user);
      grant.roles().forEach(this::role);
      grant
          .accounts()
          .forEach(account -> grant.roles().forEach(role -> grant(grant, account, role(role))));
    } else {
      set((Command.SetRole) command);
    }
  }

  /** For CREATE USER ... DEFAULT ROLE, which also grants the role. */
  RoleGrant byDefault(Account account) {
    DatabaseUser role = role(account);
    return new RoleGrant(role.name(), role.host(), false, true);
  }

  /** The user, with the privileges of these roles as its own. */
  DatabaseUser using(DatabaseUser user, List<Account> roles) {
    List<DatabaseUser.Permission> all = new ArrayList<>(user.permissions());
    roles.forEach(
        role -> reachedFrom(granted(user, role)).forEach(each -> all.addAll(each.permissions())));
    return user.withPermissions(all.stream().distinct().toList());
  }

  private void grant(Command.GrantRole grant, Account account, DatabaseUser role) {
    DatabaseUser user = user(account);
    List<RoleGrant> held = new ArrayList<>(user.roles());
    RoleGrant old = held.stream().filter(each -> each.isOf(role)).findFirst().orElse(null);
    held.remove(old);
    if (grant.revoke() && old == null && hostless) {
      throw SqlError.invalid(
          1962, "'" + user.name() + "' does not have the role '" + role.name() + "'.");
    } else if (!grant.revoke()) {
      if (reachedFrom(role).contains(user)) {
        throw SqlError.invalid(
            state.variant().errorNumber(1961, 4027),
            "This would make '" + user.name() + "' a role of itself.");
      }
      held.add(
          new RoleGrant(
              role.name(),
              role.host(),
              grant.withAdmin() || (old != null && old.admin()),
              old != null && old.byDefault()));
    }
    accounts.put(account, user.withRoles(held));
  }

  /** The session is root's, and has every privilege in any role. So SET ROLE is only checked. */
  private void set(Command.SetRole set) {
    if (set.defaultFor().isEmpty()) {
      for (Account role : set.roles()) {
        // Only MariaDB gives a new role to the account that made it.
        if (!hostless) {
          throw notGranted("root", role);
        }
        role(role);
      }
    }
    for (Account account : set.defaultFor()) {
      DatabaseUser user = user(account);
      List<DatabaseUser> chosen = set.roles().stream().map(role -> granted(user, role)).toList();
      accounts.put(
          account,
          user.withRoles(
              user.roles().stream()
                  .map(
                      each ->
                          new RoleGrant(
                              each.name(),
                              each.host(),
                              each.admin(),
                              set.all() || chosen.stream().anyMatch(each::isOf)))
                  .toList()));
    }
  }

  private DatabaseUser granted(DatabaseUser user, Account account) {
    DatabaseUser role = accounts.find(account);
    if (role == null || user.roles().stream().noneMatch(each -> each.isOf(role))) {
      throw notGranted(user.name(), account);
    }
    return role;
  }

  private SqlError notGranted(String user, Account role) {
    return SqlError.invalid(
            state.variant().errorNumber(1959, 3530),
            "The role '" + role.user() + "' was not granted to '" + user + "'.")
        .at(role.span());
  }

  /** A role, the roles that it has, theirs, and so on. */
  private List<DatabaseUser> reachedFrom(DatabaseUser role) {
    List<DatabaseUser> reached = new ArrayList<>(List.of(role));
    for (int i = 0; i < reached.size(); i++) {
      for (DatabaseUser other : state.catalog().users()) {
        if (reached.get(i).roles().stream().anyMatch(each -> each.isOf(other))
            && !reached.contains(other)) {
          reached.add(other);
        }
      }
    }
    return reached;
  }

  private DatabaseUser role(Account account) {
    DatabaseUser role = accounts.find(account);
    if (role == null || (hostless && !role.host().isEmpty())) {
      throw SqlError.invalid(
              state.variant().errorNumber(1959, 3523),
              "There is no role '" + account.user() + "'. CREATE ROLE must come first.")
          .at(account.span());
    }
    return role;
  }

  private DatabaseUser user(Account account) {
    DatabaseUser user = accounts.find(account);
    if (user == null) {
      throw AccountStatements.error(
          state.variant().errorNumber(1133, 3523), "There is no user ", account);
    }
    return user;
  }
}
