package org.lectern.grader.runtime.database.mysql.account;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.DatabaseUser;
import org.lectern.grader.runtime.database.catalog.DatabaseUser.Permission;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.EncodingFunctions;
import org.lectern.grader.runtime.database.mysql.show.ShowResult;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Command.Account;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Records users and their privileges. The session itself always runs as root. */
public record AccountStatements(SessionState state) {
  private DatabaseUser root() {
    return new DatabaseUser(
        "root",
        "localhost",
        "",
        Stream.concat(
                Privileges.on("*", "*", state.variant()).stream(),
                Stream.of(Privileges.GRANT_OPTION))
            .map(name -> new Permission(name, "*", "*", ""))
            .toList(),
        List.of());
  }

  public void create(Command.CreateUser create) {
    List<DatabaseUser.RoleGrant> roles =
        create.defaultRoles().stream().map(new RoleStatements(state)::byDefault).toList();
    for (Account account :
        isAtomic() && !create.ifNotExists() ? create.accounts() : List.<Account>of()) {
      if (find(account) != null) {
        throw error(1396, "There is already a user ", account);
      }
    }
    for (Account account : create.accounts()) {
      if (find(account) == null) {
        put(account, withPassword(newUser(account), account).withRoles(roles));
      } else {
        state.refuseUnless(create.ifNotExists(), error(1396, "There is already a user ", account));
      }
    }
  }

  public void alter(Command.AlterUser alter) {
    change(
        alter.accounts(),
        alter.ifExists(),
        (account, user) -> put(account, withPassword(user, account)));
  }

  public void drop(Command.DropUser drop) {
    change(drop.accounts(), drop.ifExists(), this::drop);
  }

  private void drop(Account account, DatabaseUser dropped) {
    put(account, null);
    state.setCatalog(
        state
            .catalog()
            .withUsers(
                state.catalog().users().stream()
                    .map(
                        user ->
                            user.withRoles(
                                user.roles().stream().filter(role -> !role.isOf(dropped)).toList()))
                    .toList()));
  }

  public void grant(Command.Grant grant) {
    for (Account account : grant.accounts()) {
      DatabaseUser user = find(account);
      Set<Permission> all = new LinkedHashSet<>(user == null ? List.of() : user.permissions());
      if (grant.table() == null) {
        if (user == null) {
          throw error(1269, "There is no user ", account);
        }
        all.clear();
      } else if (grant.revoke() && grant.routine() == null) {
        revoke(grant, account, user != null, all);
      } else {
        if (grant.routine() == null) {
          all.addAll(permissions(grant));
        } else {
          new RoutineGrants(state).apply(grant, grant.routine(), all);
        }
        if (user == null && account.password() == null) {
          throw error(1133, "CREATE USER must come first: there is no user ", account);
        }
      }
      DatabaseUser named = withPassword(user == null ? newUser(account) : user, account);
      put(account, named.withPermissions(List.copyOf(all)));
    }
  }

  public StatementResult show(Command.ShowGrants show) {
    Account account = show.account();
    DatabaseUser user = account == null ? root() : find(account);
    if (user == null) {
      throw error(1141, "There is no user ", requireNonNull(account));
    }
    ShowResult output =
        new ShowResult(
            "Grants for " + user.name() + (user.host().isEmpty() ? "" : "@" + user.host()));
    new GrantText(new RoleStatements(state).using(user, show.using()), state.variant())
        .lines()
        .forEach(output::add);
    return output.result();
  }

  private void revoke(Command.Grant grant, Account account, boolean exists, Set<Permission> all) {
    String database = database(grant);
    String table = table(grant);
    List<Permission> revoked = permissions(grant);
    boolean hasAny =
        database.equals("*")
            || all.stream()
                .anyMatch(each -> each.database().equals(database) && each.table().equals(table));
    if (!exists || !hasAny) {
      throw error(
          exists && !table.equals("*") ? 1147 : 1141,
          "Nothing was granted on exactly " + database + "." + table + " to ",
          account);
    }
    for (Permission gone : revoked) {
      all.removeIf(
          each ->
              each.equals(gone)
                  || gone.equals(
                      new Permission(each.privilege(), each.database(), each.table(), "")));
    }
  }

  private List<Permission> permissions(Command.Grant grant) {
    String database = database(grant);
    String table = table(grant);
    List<Permission> all = new ArrayList<>();
    for (Command.Privilege privilege : grant.privileges()) {
      for (String name : Privileges.expand(privilege, database, table, state.variant())) {
        for (String column : privilege.columns().isEmpty() ? List.of("") : privilege.columns()) {
          all.add(new Permission(name, database, table, column));
        }
      }
    }
    // A table that is yet to be made can be named only along with CREATE.
    if (!grant.revoke()
        && !table.equals("*")
        && all.stream().noneMatch(each -> each.privilege().equals("CREATE"))) {
      all.replaceAll(each -> checked(each, grant));
    }
    if (grant.withGrantOption()) {
      all.add(new Permission(Privileges.GRANT_OPTION, database, table, ""));
    }
    return all;
  }

  /** Checks that the table and column exist, and spells the column as the table does. */
  private Permission checked(Permission asked, Command.Grant grant) {
    try {
      Relation relation =
          state.resolve(new TableName(grant.span(), asked.database(), asked.table()));
      return relation instanceof TableDefinition known && !asked.column().isEmpty()
          ? new Permission(
              asked.privilege(),
              asked.database(),
              asked.table(),
              known.columnNames().get(known.resolve(asked.column())))
          : asked;
    } catch (SqlError gone) {
      if (state.isRestoring()) {
        return asked;
      }
      throw gone;
    }
  }

  private String database(Command.Grant grant) {
    return state.databaseOf(new TableName(grant.span(), grant.database(), ""));
  }

  private static String table(Command.Grant grant) {
    return requireNonNull(grant.table()).toLowerCase(Locale.ROOT);
  }

  private void change(
      List<Account> accounts, boolean tolerated, BiConsumer<Account, DatabaseUser> change) {
    for (Account account : isAtomic() && !tolerated ? accounts : List.<Account>of()) {
      if (find(account) == null) {
        throw error(1396, "There is no user ", account);
      }
    }
    for (Account account : accounts) {
      DatabaseUser user = find(account);
      if (user == null) {
        state.refuseUnless(tolerated, error(1396, "There is no user ", account));
      } else {
        change.accept(account, user);
      }
    }
  }

  private boolean isAtomic() {
    return state.has(ServerDifference.ATOMIC_DEFINITIONS);
  }

  @Nullable DatabaseUser find(Account account) {
    return Stream.concat(Stream.of(root()), state.catalog().users().stream())
        .filter(user -> names(account, user))
        .findFirst()
        .orElse(null);
  }

  /** Replaces the account's record, or removes it for null. */
  void put(Account account, @Nullable DatabaseUser user) {
    if (names(account, root())) {
      throw SqlError.unsupported("a change to root, the session's own user");
    }
    Stream<DatabaseUser> others =
        state.catalog().users().stream().filter(each -> !names(account, each));
    state.setCatalog(
        state.catalog().withUsers(Stream.concat(others, Stream.ofNullable(user)).toList()));
  }

  private static boolean names(Account account, DatabaseUser user) {
    boolean hostless = user.host().isEmpty() && account.host().equals("%");
    return user.name().equals(account.user())
        && (hostless || user.host().equalsIgnoreCase(account.host()));
  }

  private static DatabaseUser newUser(Account account) {
    return new DatabaseUser(
        account.user(), account.host().toLowerCase(Locale.ROOT), "", List.of(), List.of());
  }

  private static DatabaseUser withPassword(DatabaseUser user, Account account) {
    String password = account.password();
    return password == null
        ? user
        : new DatabaseUser(
            user.name(),
            user.host(),
            EncodingFunctions.passwordHash(password),
            user.permissions(),
            user.roles());
  }

  static SqlError error(int number, String start, Account account) {
    return SqlError.invalid(number, start + "'" + account.user() + "'@'" + account.host() + "'.")
        .at(account.span());
  }
}
