package org.lectern.grader.kind.sql;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.console.SqlConsole;
import org.lectern.grader.kind.sql.data.DatasetScript;
import org.lectern.grader.kind.sql.program.ProgramScripts;
import org.lectern.grader.kind.sql.run.NeedlessUse;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Table;

/** Runs code as a command-line client would, on a fresh copy of the sample. */
final class SampleRunner {
  private SampleRunner() {}

  /**
   * Stops at the first statement that fails.
   *
   * @param input statements that fill the emptied tables in place of the sample's rows. Those after
   *     {@link ProgramScripts#ANSWER_HERE} run last, in place of the code's own tests.
   */
  static Output run(SqlSession sample, String code, @Nullable String input) {
    List<Table> results = new ArrayList<>();
    StringBuilder notes = new StringBuilder();
    Failure failure = null;
    try (SqlSession session = sample.storedCopy()) {
      int split = input == null ? -1 : input.lastIndexOf(ProgramScripts.ANSWER_HERE);
      String data = input == null || split < 0 ? input : input.substring(0, split).strip();
      if (data != null && !data.equals(DatasetScript.THE_SAMPLE)) {
        refill(session, data);
      }
      Iterator<Statement> statements =
          new NeedlessUse(SqlConsole.typed(sample.engine().dialect(), code), session);
      if (input != null && split >= 0) {
        List<Statement> replay = new ArrayList<>();
        statements.forEachRemaining(replay::add);
        replay.removeIf(statement -> !ProgramScripts.defines(statement));
        replay.addAll(sample.engine().dialect().parse(input.substring(split)));
        statements = replay.iterator();
      }
      while (statements.hasNext()) {
        Statement statement = statements.next();
        StatementResult result;
        try {
          result = session.execute(statement);
        } finally {
          session.sent().forEach(rows -> results.add(SqlConsole.table(rows)));
        }
        if (result.hasRows()) {
          results.add(SqlConsole.table(result));
        } else {
          notes.append(sample.engine().dialect().affected(result.affected())).append('\n');
        }
      }
    } catch (SqlError error) {
      failure = SqlFailures.of(error);
    }
    return new Output(results, notes.toString(), failure);
  }

  private static void refill(SqlSession session, String input) {
    session.catalog().tables().forEach(table -> session.replaceRows(table, List.of()));
    session.engine().dialect().parse(input).forEach(session::execute);
    session.reconnect();
  }
}
