package org.lectern.grader.kind.sql.console;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.runtime.database.ConsoleSession;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Table;

/** Runs one entry of a SQL console. It stops at the first statement that fails. */
public final class SqlConsole {
  private final Dialect dialect;
  private final ConsoleSession console;
  private final List<ConsoleEntry.Step> steps = new ArrayList<>();

  public SqlConsole(Engine engine, String state) {
    console = engine.openConsole(state);
    dialect = console.session().engine().dialect();
  }

  /** Runs the entry, and closes the console. */
  public ConsoleEntry.Result take(
      ConsoleEntry.Purpose purpose, String code, Function<SqlError, Failure> describe) {
    try (console) {
      return answer(purpose, code, describe);
    }
  }

  private ConsoleEntry.Result answer(
      ConsoleEntry.Purpose purpose, String code, Function<SqlError, Failure> describe) {
    if (purpose == ConsoleEntry.Purpose.DUMP) {
      return new ConsoleEntry.Result(
          List.of(ConsoleEntry.Step.printing(console.export())), null, null);
    }
    boolean typed = purpose == ConsoleEntry.Purpose.TYPED;
    if (!typed && console.holdsTransactionOrLock()) {
      return refused(Status.INVALID, "Before an import, " + console.howToRelease() + ".");
    }
    try {
      if (typed) {
        run(code, true);
      } else {
        console.inOwnConnection(() -> run(code, false));
      }
      return result(null);
    } catch (SqlError error) {
      return typed
          ? result(describe.apply(error))
          : ConsoleEntry.Result.failed(describe.apply(error));
    }
  }

  /** The statements that a learner has typed, of which there must be at least one. */
  public static Iterator<Statement> typed(Dialect dialect, String code) {
    return atLeastOne(dialect, dialect.statements(code));
  }

  private static Iterator<Statement> atLeastOne(Dialect dialect, Iterator<Statement> statements) {
    if (!statements.hasNext()) {
      throw dialect.noStatement();
    }
    return statements;
  }

  public static Table table(StatementResult result) {
    return new Table("", result.headings(), result.printed());
  }

  private void run(String code, boolean showEach) {
    long rows = 0;
    int statements = 0;
    String delimiter = console.delimiter();
    Iterator<Statement> script = showEach ? console.read(code) : dialect.statements(code);
    if (!script.hasNext() && !console.delimiter().equals(delimiter)) {
      steps.add(ConsoleEntry.Step.printing("The delimiter is now " + console.delimiter()));
      return;
    }
    for (atLeastOne(dialect, script); script.hasNext(); statements++) {
      Statement statement = script.next();
      StatementResult result;
      try {
        result = console.execute(statement);
      } finally {
        if (showEach) {
          console
              .session()
              .sent()
              .forEach(sent -> steps.add(new ConsoleEntry.Step(table(sent), "", "")));
        }
      }
      rows += result.affected();
      if (showEach) {
        steps.add(step(statement, result));
      }
    }
    if (!showEach) {
      String totals = count(statements, "statement") + ", " + count(rows, "row");
      steps.add(ConsoleEntry.Step.printing("Imported: " + totals + " affected"));
    }
  }

  private ConsoleEntry.Step step(Statement statement, StatementResult result) {
    if (!result.hasRows()) {
      return ConsoleEntry.Step.printing(
          statement instanceof Command.Use
              ? "Database changed"
              : dialect.affected(result.affected()));
    }

    return new ConsoleEntry.Step(
        table(result), console.onlyReads(statement) ? statement.span().text() : "", "");
  }

  private ConsoleEntry.Result result(@Nullable Failure failure) {
    String state;
    try {
      state = console.save();
    } catch (SqlError cannotKeep) {
      boolean limit = cannotKeep.kind() == SqlError.Kind.LIMIT;
      return refused(limit ? Status.LIMIT : Status.INVALID, cannotKeep.sentence());
    }
    Optional<String> limit = ConsoleLimits.passed(console, state);
    if (limit.isPresent()) {
      return refused(Status.LIMIT, limit.get());
    }
    SqlSession session = console.session();
    String database = session.database();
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
