package org.lectern.grader.kind.sql.console;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlDump;
import org.lectern.grader.runtime.database.mysql.MySqlSession;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;

/** One turn of a MySQL console. It stops at the first statement that fails. */
public final class SqlConsole {
  private final SavedSession saved;
  private final MySqlSession session;
  private final List<ConsoleEntry.Step> steps = new ArrayList<>();
  private boolean changed;
  private int statements;

  private SqlConsole(String state) {
    saved = SavedSession.read(state);
    session = saved.session();
  }

  public static ConsoleEntry.Result take(
      ConsoleEntry turn, String code, Function<SqlError, Failure> describe) {
    SqlConsole console = new SqlConsole(turn.state());
    if (turn.purpose() == ConsoleEntry.Purpose.DUMP) {
      return new ConsoleEntry.Result(
          List.of(ConsoleEntry.Step.printing(MySqlDump.portable(console.session))), null, null);
    }
    boolean typed = turn.purpose() == ConsoleEntry.Purpose.TYPED;
    if (!typed && (console.session.inTransaction() || console.session.holdsLocks())) {
      return refused(
          Status.INVALID,
          "Before an import, end your transaction with COMMIT or ROLLBACK, and your locks with UNLOCK TABLES.");
    }
    try {
      if (typed) {
        console.run(code, true);
      } else {
        SavedSession.inOwnConnection(console.session, () -> console.run(code, false));
      }
      return console.result(null);
    } catch (SqlError error) {
      return typed
          ? console.result(describe.apply(error))
          : ConsoleEntry.Result.failed(describe.apply(error));
    }
  }

  private void run(String code, boolean showEach) {
    MySqlParser parser = new MySqlParser(code);
    if (!parser.hasNext()) {
      throw SqlError.invalid(1065, "There is no statement to run.");
    }
    long rows = 0;
    while (parser.hasNext()) {
      Statement statement = parser.next();
      StatementResult result = execute(statement);
      rows += result.affected();
      if (showEach) {
        steps.add(step(statement, result));
      }
    }
    if (!showEach) {
      steps.add(
          ConsoleEntry.Step.printing(
              "Imported: "
                  + count(statements, "statement")
                  + ", "
                  + count(rows, "row")
                  + " affected"));
    }
  }

  private StatementResult execute(Statement statement) {
    long micros = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    SavedSession.Logged logged =
        new SavedSession.Logged(statement.span().text(), micros + statements++);
    logged.setClock(session);
    try {
      StatementResult result = session.execute(statement);
      saved.noteAccount(session, statement);
      log(statement, logged);
      return result;
    } catch (SqlError error) {
      // A statement that fails can still commit, or use up an id.
      if (error.kind() == SqlError.Kind.INVALID) {
        log(statement, logged);
      }
      throw error;
    }
  }

  private void log(Statement statement, SavedSession.Logged logged) {
    if (!onlyReads(statement)) {
      changed = true;
      saved.log().add(logged);
    }
  }

  private static boolean onlyReads(Statement statement) {
    return statement instanceof Command.Show
        || statement instanceof Command.ShowGrants
        || statement instanceof Command.Explain
        || (statement instanceof Query
            && !statement
                .span()
                .text()
                .matches("(?is).*(:=|\\bINTO\\b|LAST_INSERT_ID\\s*\\([^)]).*"));
  }

  private static ConsoleEntry.Step step(Statement statement, StatementResult result) {
    if (!result.hasRows()) {
      return ConsoleEntry.Step.printing(
          statement instanceof Command.Use
              ? "Database changed"
              : "Query OK, " + count(result.affected(), "row") + " affected");
    }
    ResultRows rows = ResultRows.of("", result);
    return new ConsoleEntry.Step(
        new org.lectern.grader.verdict.Table("", rows.columns(), rows.texts()),
        onlyReads(statement) ? statement.span().text() : "",
        "");
  }

  private ConsoleEntry.Result result(@Nullable Failure failure) {
    SavedSession after = saved.after(session, changed);
    String state = after.write();
    Optional<String> limit = ConsoleLimits.passed(session, after, state);
    if (limit.isPresent()) {
      return refused(Status.LIMIT, limit.get());
    }
    String database = session.environment().database();
    String place =
        (database == null ? "no database" : database)
            + (session.inTransaction() ? ", in a transaction" : "");
    List<ConsoleEntry.Name> names =
        database == null
            ? List.of()
            : session.catalog().relations(database).stream().map(SqlConsole::name).toList();
    return new ConsoleEntry.Result(steps, failure, new ConsoleEntry.After(state, place, names));
  }

  private static ConsoleEntry.Result refused(Status status, String reason) {
    return ConsoleEntry.Result.failed(new Failure(status, reason + " Nothing was changed.", null));
  }

  private static ConsoleEntry.Name name(Relation relation) {
    return new ConsoleEntry.Name(
        relation.name(),
        relation instanceof TableDefinition table
            ? table.columnNames()
            : ((ViewDefinition) relation).columns());
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
