package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Command.Account;
import org.lectern.grader.runtime.database.syntax.Command.AlterUser;
import org.lectern.grader.runtime.database.syntax.Command.CreateUser;
import org.lectern.grader.runtime.database.syntax.Command.DropUser;
import org.lectern.grader.runtime.database.syntax.Command.Grant;
import org.lectern.grader.runtime.database.syntax.Command.Privilege;
import org.lectern.grader.runtime.database.syntax.ProgramKind;

/** Parses the statements about users and their privileges. */
record AccountParser(TokenCursor in, int start) {
  /** A longer name comes before its prefix, since the first match wins. */
  private static final List<String> PRIVILEGES =
      List.of(
          """
          ALL PRIVILEGES,ALL,ALTER ROUTINE,ALTER,CREATE ROUTINE,CREATE TABLESPACE,\
          CREATE TEMPORARY TABLES,CREATE USER,CREATE VIEW,CREATE,DELETE HISTORY,DELETE,DROP,EVENT,\
          EXECUTE,FILE,GRANT OPTION,INDEX,INSERT,LOCK TABLES,PROCESS,REFERENCES,RELOAD,\
          REPLICATION CLIENT,REPLICATION SLAVE,SELECT,SHOW DATABASES,SHOW VIEW,SHUTDOWN,SUPER,\
          TRIGGER,UPDATE,USAGE"""
              .split(","));

  /** What follows CREATE, ALTER, DROP or RENAME, and then USER. */
  Command user(String verb) {
    if (verb.equals("RENAME")) {
      throw in.unsupported("RENAME USER");
    }
    boolean lenient =
        verb.equals("CREATE") ? in.take("IF", "NOT", "EXISTS") : in.take("IF", "EXISTS");
    List<Account> accounts = in.list(this::account);
    boolean withRoles =
        !verb.equals("DROP")
            && !in.has(ServerDifference.MARIADB_ROLES)
            && in.take("DEFAULT", "ROLE");
    if (withRoles && verb.equals("ALTER")) {
      return new RoleParser(in, start).alterDefault(accounts);
    }
    List<Account> roles = withRoles ? in.list(this::account) : List.of();
    if (in.at("REQUIRE") || in.at("WITH") || in.at("PASSWORD") || in.at("ACCOUNT")) {
      throw in.unsupported("options of an account");
    }
    return switch (verb) {
      case "CREATE" -> new CreateUser(in.from(start), accounts, lenient, roles);
      case "ALTER" -> new AlterUser(in.from(start), accounts, lenient);
      default -> new DropUser(in.from(start), accounts, lenient);
    };
  }

  /** What follows SET PASSWORD. */
  Command setPassword() {
    Account account = in.take("FOR") ? account() : currentUser(start);
    in.expect("=");
    String password = in.take("PASSWORD") ? in.bracketed(in::string).get(0) : in.string();
    return new AlterUser(
        in.from(start),
        List.of(new Account(account.span(), account.user(), account.host(), password)),
        false);
  }

  Account account() {
    int from = in.start();
    if (in.take("CURRENT_USER")) {
      in.take("(", ")");
      return currentUser(from);
    }
    String user =
        in.at(SqlToken.Type.STRING) ? in.string() : in.name("a user, such as 'ana'@'localhost'");
    String host = in.at(SqlToken.Type.USER_VARIABLE) ? in.next().text() : "%";
    String password = null;
    if (in.take("IDENTIFIED")) {
      if (in.takeAny("WITH", "VIA")) {
        in.word("a plugin's name");
      }
      if (!in.peek(-1).is("IDENTIFIED") && !in.at("BY")) {
        throw in.unsupported("authentication plugins");
      }
      in.expect("BY");
      password = in.string();
    }
    return new Account(in.from(from), user, host, password);
  }

  private Account currentUser(int from) {
    return new Account(in.from(from), "root", "localhost", null);
  }

  Command grant() {
    if (RoleParser.isGrantNext(in)) {
      return new RoleParser(in, start).grant();
    }
    boolean revoke = in.next().is("REVOKE");
    List<Privilege> privileges = in.list(this::privilege);
    String database = null;
    String table = null;
    ProgramKind routine = null;
    if (!(revoke
        && in.at("FROM")
        && privileges.size() == 2
        && privileges.get(1).name().equals("GRANT OPTION"))) {
      in.expect("ON");
      if (in.at("PROCEDURE") || (in.at("FUNCTION") && in.peek(1).isName())) {
        routine = ProgramKind.valueOf(in.next().key());
      } else {
        in.take("TABLE");
      }
      table = nameOrStar();
      if (in.take(".")) {
        database = table;
        table = database.equals("*") ? in.oneOf("*") : nameOrStar();
      }
    }
    in.expect(revoke ? "FROM" : "TO");
    List<Account> accounts = in.list(this::account);
    boolean withGrantOption = !revoke && in.take("WITH", "GRANT", "OPTION");
    return new Grant(
        in.from(start), revoke, privileges, database, table, accounts, withGrantOption, routine);
  }

  private String nameOrStar() {
    return in.take("*") ? "*" : in.name("a name or *");
  }

  private Privilege privilege() {
    int from = in.start();
    for (String name : PRIVILEGES) {
      if (in.take(name.split(" "))) {
        boolean byColumn = List.of("SELECT", "INSERT", "UPDATE", "REFERENCES").contains(name);
        List<String> columns = byColumn && in.at("(") ? in.columnNames() : List.of();
        return new Privilege(in.from(from), name.equals("ALL") ? "ALL PRIVILEGES" : name, columns);
      }
    }

    throw in.expected("a privilege such as SELECT, INSERT or ALL");
  }
}
