package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import java.util.Set;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Command.Account;
import org.lectern.grader.runtime.database.syntax.Command.Explain;
import org.lectern.grader.runtime.database.syntax.Command.Show;
import org.lectern.grader.runtime.database.syntax.Command.ShowGrants;
import org.lectern.grader.runtime.database.syntax.Command.Subject;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Parses {@code SHOW}, {@code DESCRIBE} and {@code EXPLAIN}. */
final class ShowParser {
  private static final Set<String> OTHER_SUBJECTS =
      Keywords.words(
          """
          BINARY BINLOG CHARACTER CHARSET COLLATION COUNT ENGINE ENGINES MASTER
          OPEN PLUGINS PRIVILEGES PROCESSLIST PROFILE PROFILES REPLICA SLAVE STATUS STORAGE""");

  private final TokenCursor in;
  private final int start;

  ShowParser(TokenCursor in) {
    this.in = in;
    this.start = in.start();
    in.next();
  }

  Command explain() {
    if (in.at("ANALYZE") || in.at("FORMAT", "=")) {
      throw in.unsupported("EXPLAIN " + in.peek().key());
    }
    in.take("EXTENDED");
    if (List.of("SELECT", "WITH", "(", "INSERT", "REPLACE", "UPDATE", "DELETE")
        .contains(in.peek().key())) {
      Statement statement = MySqlParser.statement(in);
      return new Explain(in.from(start), statement);
    }
    TableName table = in.tableName();
    String like = in.peek().isName() || in.at(SqlToken.Type.STRING) ? in.next().text() : null;
    return new Show(in.from(start), Subject.COLUMNS, false, table, null, like, null);
  }

  Command show() {
    boolean full = in.take("FULL");
    in.takeAny("GLOBAL", "SESSION", "LOCAL");
    if (in.take("GRANTS")) {
      Account account = in.take("FOR") ? new AccountParser(in, start).account() : null;
      List<Account> using =
          account != null && !in.has(ServerDifference.MARIADB_ROLES) && in.take("USING")
              ? new RoleParser(in, start).accounts()
              : List.of();
      return new ShowGrants(in.from(start), account, using);
    } else if (in.take("CREATE")) {
      return showCreate();
    }
    Subject subject = subject();
    TableName table = null;
    if (subject == Subject.COLUMNS || subject == Subject.INDEX) {
      in.oneOf("FROM", "IN");
      table = in.tableName();
    }
    String database =
        (table != null
                    || List.of(Subject.TABLES, Subject.TRIGGERS, Subject.EVENTS).contains(subject))
                && in.takeAny("FROM", "IN")
            ? in.name("a database's name")
            : null;
    String like = in.take("LIKE") ? in.string() : null;
    Expression where = like == null ? new ExpressionParser(in).after("WHERE") : null;
    return new Show(in.from(start), subject, full, table, database, like, where);
  }

  private Subject subject() {
    if (in.takeAny("PROCEDURE", "FUNCTION")) {
      return Subject.valueOf(in.peek(-1).key() + "_" + in.oneOf("STATUS"));
    } else if (in.takeAny("TRIGGERS", "EVENTS", "ERRORS")) {
      return Subject.valueOf(in.peek(-1).key());
    }
    if (OTHER_SUBJECTS.contains(in.peek().key()) || in.at("TABLE", "STATUS")) {
      throw in.unsupported("SHOW " + (in.at("TABLE") ? "TABLE STATUS" : in.peek().key()));
    }
    Subject subject =
        switch (in.peek().key()) {
          case "DATABASES", "SCHEMAS" -> Subject.DATABASES;
          case "TABLES" -> Subject.TABLES;
          case "COLUMNS", "FIELDS" -> Subject.COLUMNS;
          case "INDEX", "INDEXES", "KEYS" -> Subject.INDEX;
          case "VARIABLES" -> Subject.VARIABLES;
          case "WARNINGS" -> Subject.WARNINGS;
          default -> throw in.expected("DATABASES, TABLES, COLUMNS, INDEX, CREATE TABLE or GRANTS");
        };
    in.next();
    return subject;
  }

  private Command showCreate() {
    if (in.at("USER")) {
      throw in.unsupported("SHOW CREATE " + in.peek().key());
    } else if (in.takeAny("DATABASE", "SCHEMA")) {
      String database = in.name("a database's name");
      return new Show(in.from(start), Subject.CREATE_DATABASE, false, null, database, null, null);
    }
    Subject subject =
        Subject.valueOf(
            "CREATE_" + in.oneOf("TABLE", "VIEW", "PROCEDURE", "FUNCTION", "TRIGGER", "EVENT"));
    TableName table = in.tableName();
    return new Show(in.from(start), subject, false, table, null, null, null);
  }
}
