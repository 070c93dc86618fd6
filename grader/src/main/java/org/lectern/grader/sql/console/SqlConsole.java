package org.lectern.grader.sql.console;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.Turn;
import org.lectern.grader.mysql.Dump;
import org.lectern.grader.mysql.Session;
import org.lectern.grader.mysql.catalog.Relation;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.catalog.View;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.parse.Parser;
import org.lectern.grader.mysql.query.Result;
import org.lectern.grader.mysql.syntax.Command;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.Statement;
import org.lectern.grader.sql.run.Rows;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;

/** One turn of a MySQL console. It stops at the first statement that fails. */
public final class SqlConsole {
  private final Saved saved;
  private final Session session;
  private final List<Turn.Step> steps = new ArrayList<>();
  private boolean changed;
  private int statements;

  private SqlConsole(String state) {
    saved = Saved.read(state);
    session = saved.session();
  }

  public static Turn.Result take(Turn turn, String code, Function<MySqlError, Failure> describe) {
    SqlConsole console = new SqlConsole(turn.state());
    if (turn.purpose() == Turn.Purpose.DUMP) {
      return new Turn.Result(
          List.of(Turn.Step.printing(Dump.portable(console.session))), null, null);
    }
    boolean typed = turn.purpose() == Turn.Purpose.TYPED;
    if (!typed && (console.session.inTransaction() || console.session.holdsLocks())) {
      return refused(
          Status.INVALID,
          "Before an import, end your transaction with COMMIT or ROLLBACK, and your locks with UNLOCK TABLES.");
    }
    try {
      if (typed) {
        console.run(code, true);
      } else {
        Saved.inOwnConnection(console.session, () -> console.run(code, false));
      }
      return console.result(null);
    } catch (MySqlError error) {
      return typed
          ? console.result(describe.apply(error))
          : Turn.Result.failed(describe.apply(error));
    }
  }

  private void run(String code, boolean showEach) {
    Parser parser = new Parser(code);
    if (!parser.hasNext()) {
      throw MySqlError.invalid(1065, "There is no statement to run.");
    }
    long rows = 0;
    while (parser.hasNext()) {
      Statement statement = parser.next();
      Result result = execute(statement);
      rows += result.affected();
      if (showEach) {
        steps.add(step(statement, result));
      }
    }
    if (!showEach) {
      steps.add(
          Turn.Step.printing(
              "Imported: "
                  + count(statements, "statement")
                  + ", "
                  + count(rows, "row")
                  + " affected"));
    }
  }

  private Result execute(Statement statement) {
    long micros = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    Saved.Logged logged = new Saved.Logged(statement.span().text(), micros + statements++);
    logged.setClock(session);
    try {
      Result result = session.execute(statement);
      saved.noteAccount(session, statement);
      log(statement, logged);
      return result;
    } catch (MySqlError error) {
      // A statement that fails can still commit, or use up an id.
      if (error.kind() == MySqlError.Kind.INVALID) {
        log(statement, logged);
      }
      throw error;
    }
  }

  private void log(Statement statement, Saved.Logged logged) {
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

  private static Turn.Step step(Statement statement, Result result) {
    if (!result.hasRows()) {
      return Turn.Step.printing(
          statement instanceof Command.Use
              ? "Database changed"
              : "Query OK, " + count(result.affected(), "row") + " affected");
    }
    Rows rows = Rows.of("", result);
    return new Turn.Step(
        new org.lectern.grader.verdict.Table("", rows.columns(), rows.texts()),
        onlyReads(statement) ? statement.span().text() : "",
        "");
  }

  private Turn.Result result(@Nullable Failure failure) {
    Saved after = saved.after(session, changed);
    String state = after.write();
    Optional<String> limit = ConsoleLimits.passed(session, after, state);
    if (limit.isPresent()) {
      return refused(Status.LIMIT, limit.get());
    }
    String database = session.environment().database();
    String place =
        (database == null ? "no database" : database)
            + (session.inTransaction() ? ", in a transaction" : "");
    List<Turn.Name> names =
        database == null
            ? List.of()
            : session.catalog().relations(database).stream().map(SqlConsole::name).toList();
    return new Turn.Result(steps, failure, new Turn.After(state, place, names));
  }

  private static Turn.Result refused(Status status, String reason) {
    return Turn.Result.failed(new Failure(status, reason + " Nothing was changed.", null));
  }

  private static Turn.Name name(Relation relation) {
    return new Turn.Name(
        relation.name(),
        relation instanceof Table table ? table.columnNames() : ((View) relation).columns());
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
