package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import java.util.Set;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Command.Begin;
import org.lectern.grader.runtime.database.syntax.Command.Commit;
import org.lectern.grader.runtime.database.syntax.Command.Deallocate;
import org.lectern.grader.runtime.database.syntax.Command.Do;
import org.lectern.grader.runtime.database.syntax.Command.Execute;
import org.lectern.grader.runtime.database.syntax.Command.Flush;
import org.lectern.grader.runtime.database.syntax.Command.LockTables;
import org.lectern.grader.runtime.database.syntax.Command.Prepare;
import org.lectern.grader.runtime.database.syntax.Command.ReleaseSavepoint;
import org.lectern.grader.runtime.database.syntax.Command.Rollback;
import org.lectern.grader.runtime.database.syntax.Command.Savepoint;
import org.lectern.grader.runtime.database.syntax.Command.SetVariables;
import org.lectern.grader.runtime.database.syntax.Command.Setting;
import org.lectern.grader.runtime.database.syntax.Command.TableLock;
import org.lectern.grader.runtime.database.syntax.Command.UnlockTables;
import org.lectern.grader.runtime.database.syntax.Command.Use;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.ProgramName;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Parses the statements about a session: transactions, variables, locks and PREPARE. */
final class CommandParser {
  private static final Set<String> UNSUPPORTED =
      Keywords.words(
          """
          CHECKSUM HANDLER HELP INSTALL UNINSTALL KILL PURGE RESET
          SHUTDOWN XA""");

  private final TokenCursor in;
  private final ExpressionParser expressions;
  private final int start;

  CommandParser(TokenCursor in) {
    this.in = in;
    this.expressions = new ExpressionParser(in);
    this.start = in.start();
  }

  Statement command() {
    ProgramAdvice.refuseOutside(in);
    String verb = in.peek().key();
    return switch (verb) {
      case "SHOW" -> new ShowParser(in).show();
      case "EXPLAIN", "DESCRIBE", "DESC" -> new ShowParser(in).explain();
      case "GRANT", "REVOKE" -> new AccountParser(in, start).grant();
      case "BEGIN", "START", "COMMIT", "ROLLBACK", "SAVEPOINT", "RELEASE" ->
          transaction(in.next().key());
      case "PREPARE", "EXECUTE", "DEALLOCATE" -> prepared(in.next().key());
      case "USE", "SET", "LOCK", "UNLOCK", "DO", "FLUSH" -> session(in.next().key());
      case "ANALYZE", "CHECK", "OPTIMIZE", "REPAIR" -> maintain(in.next().key());
      case "LOAD", "SOURCE" ->
          throw SyntaxAdvice.noFiles(in.here(), verb.equals("LOAD") ? "LOAD DATA" : verb);
      case "CALL" -> call();

      default ->
          throw UNSUPPORTED.contains(verb)
              ? in.unsupported("the statement " + verb)
              : in.expected("a statement such as SELECT");
    };
  }

  private Command maintain(String verb) {
    in.takeAny("NO_WRITE_TO_BINLOG", "LOCAL");
    if (!in.takeAny("TABLE", "TABLES")) {
      throw in.at("SELECT") ? in.unsupported("ANALYZE SELECT") : in.expected("TABLE");
    }
    List<TableName> tables = in.list(in::tableName);
    skipWords();
    return new Command.Maintain(in.from(start), verb, tables);
  }

  /** Skips the options of a statement that has nothing to do here. */
  private void skipWords() {
    while (in.at(SqlToken.Type.WORD)
        || in.at(SqlToken.Type.QUOTED_NAME)
        || in.at(",")
        || in.at(".")) {
      in.next();
    }
  }

  private Statement call() {
    in.expect("CALL");
    ProgramName procedure = ProgramParser.name(in, ProgramKind.PROCEDURE);
    List<Expression> arguments =
        in.take("(", ")") || !in.at("(") ? List.of() : in.bracketed(expressions::expression);
    return new ProgramStatement.CallProcedure(in.from(start), procedure, arguments);
  }

  private Command transaction(String verb) {
    if (verb.equals("START")) {
      in.expect("TRANSACTION");
      boolean readOnly = false;
      do {
        in.take("WITH", "CONSISTENT", "SNAPSHOT");
        readOnly |= in.take("READ") && in.oneOf("ONLY", "WRITE").equals("ONLY");
      } while (in.take(","));
      return new Begin(in.from(start), readOnly);
    } else if (verb.equals("SAVEPOINT")) {
      String name = in.name("a name for the savepoint");
      return new Savepoint(in.from(start), name);
    } else if (verb.equals("RELEASE")) {
      in.expect("SAVEPOINT");
      String name = in.name("a savepoint's name");
      return new ReleaseSavepoint(in.from(start), name);
    }
    in.take("WORK");
    in.take("AND", "NO", "CHAIN");
    in.take("NO", "RELEASE");
    if (in.at("AND") || in.at("RELEASE") || in.at("NOT", "ATOMIC")) {
      throw in.unsupported(verb + " " + in.peek().key() + " " + in.peek(1).key());
    } else if (verb.equals("ROLLBACK")) {
      String savepoint = null;
      if (in.take("TO")) {
        in.take("SAVEPOINT");
        savepoint = in.name("a savepoint's name");
      }
      return new Rollback(in.from(start), savepoint);
    }
    return verb.equals("BEGIN") ? new Begin(in.from(start), false) : new Commit(in.from(start));
  }

  private Command prepared(String verb) {
    if (verb.equals("DEALLOCATE")) {
      in.expect("PREPARE");
    } else if (in.at("IMMEDIATE") && in.peek(1).type() != SqlToken.Type.END) {
      throw in.unsupported("EXECUTE IMMEDIATE");
    }
    String name = in.name("the prepared statement's name");
    if (verb.equals("PREPARE")) {
      in.expect("FROM");
      Expression text = expressions.expression();
      return new Prepare(in.from(start), name, text);
    } else if (verb.equals("EXECUTE")) {
      List<Expression> arguments = in.take("USING") ? expressions.expressions() : List.of();
      return new Execute(in.from(start), name, arguments);
    }
    return new Deallocate(in.from(start), name);
  }

  private Command session(String verb) {
    switch (verb) {
      case "USE" -> {
        String database = in.name("a database's name");
        return new Use(in.from(start), database);
      }
      case "DO" -> {
        List<Expression> values = expressions.expressions();
        return new Do(in.from(start), values);
      }
      case "FLUSH" -> {
        in.takeAny("NO_WRITE_TO_BINLOG", "LOCAL");
        in.oneOf(
            "PRIVILEGES",
            "TABLE",
            "TABLES",
            "LOGS",
            "STATUS",
            "HOSTS",
            "BINARY",
            "ENGINE",
            "ERROR",
            "GENERAL",
            "SLOW",
            "RELAY",
            "OPTIMIZER_COSTS",
            "USER_RESOURCES");
        skipWords();
        return new Flush(in.from(start));
      }
      case "SET" -> {
        return set();
      }
      default -> {
        in.oneOf("TABLES", "TABLE");
        List<TableLock> locks = verb.equals("LOCK") ? in.list(this::lock) : List.of();
        return locks.isEmpty()
            ? new UnlockTables(in.from(start))
            : new LockTables(in.from(start), locks);
      }
    }
  }

  private TableLock lock() {
    int from = in.start();
    TableName table = in.tableName();
    String alias = new FromParser(in).alias();
    in.take("LOW_PRIORITY");
    boolean write = in.oneOf("READ", "WRITE").equals("WRITE");
    in.take("LOCAL");
    return new TableLock(in.from(from), table, alias, write);
  }

  private Command set() {
    if (in.take("PASSWORD")) {
      return new AccountParser(in, start).setPassword();
    } else if (in.at("ROLE") || in.at("DEFAULT", "ROLE")) {
      return new RoleParser(in, start).set();
    } else if (in.at("STATEMENT")) {
      throw in.unsupported("SET STATEMENT");
    }
    List<Setting> settings = in.list(this::setting);
    return new SetVariables(in.from(start), settings);
  }

  Setting setting() {
    int from = in.start();
    in.takeAny("GLOBAL", "SESSION", "LOCAL", "PERSIST", "PERSIST_ONLY");
    if (in.takeAny("NAMES", "CHARSET") || in.take("CHARACTER", "SET")) {
      String charset = in.word("a character set");
      if (in.take("COLLATE")) {
        in.word("a collation");
      }
      return word(from, "character_set_client", charset);
    } else if (in.take("TRANSACTION") || in.at("ISOLATION") || in.at("READ")) {
      return transactionSetting(from);
    }
    boolean system = !in.at(SqlToken.Type.USER_VARIABLE);
    in.take("@@");
    String name = system ? OperandParser.systemVariable(in) : in.next().text();
    if (!in.take(":=")) {
      in.expect("=");
    }
    boolean lone = in.peek(1).is(",") || in.peek(1).type() == SqlToken.Type.END;
    ProgramScope scope = in.scope();
    boolean variable = scope != null && scope.hasVariable(in.peek().text());
    if (system && lone && !variable && (in.peek().isName() || in.at("ON"))) {
      return word(from, name, in.next().text());
    }
    Expression value = system ? expressions.valueOrDefault() : expressions.expression();
    return new Setting(in.from(from), system, name, value);
  }

  private Setting transactionSetting(int from) {
    if (in.take("READ")) {
      return word(
          from, "transaction_read_only", in.oneOf("ONLY", "WRITE").equals("ONLY") ? "ON" : "OFF");
    }
    in.expect("ISOLATION", "LEVEL");
    for (String level :
        List.of("READ-UNCOMMITTED", "READ-COMMITTED", "REPEATABLE-READ", "SERIALIZABLE")) {
      if (in.take(level.split("-"))) {
        return word(from, "transaction_isolation", level);
      }
    }
    throw in.expected("an isolation level");
  }

  private Setting word(int from, String name, String value) {
    Span span = in.from(from);
    return new Setting(
        span, true, name, new Expression.Literal(span, Expression.Literal.Kind.STRING, value));
  }
}
