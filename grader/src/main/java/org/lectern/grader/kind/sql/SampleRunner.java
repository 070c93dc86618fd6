package org.lectern.grader.kind.sql;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlSession;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Table;

/** Runs code as the MySQL client would, on a fresh copy of the sample. */
final class SampleRunner {
  private SampleRunner() {}

  /**
   * Stops at the first statement that fails.
   *
   * @param input statements that fill the emptied tables in place of the sample's rows
   */
  static Output run(MySqlSession sample, String code, @Nullable String input) {
    List<Table> results = new ArrayList<>();
    StringBuilder notes = new StringBuilder();
    Failure failure = null;
    try (MySqlSession session = (input == null ? sample : refilled(sample, input)).storedCopy()) {
      MySqlParser parser = new MySqlParser(code);
      if (!parser.hasNext()) {
        throw SqlError.invalid(1065, "There is no statement to run.");
      }
      while (parser.hasNext()) {
        StatementResult result = session.execute(parser.next());
        if (result.hasRows()) {
          ResultRows rows = ResultRows.of("", result);
          results.add(new Table("", rows.columns(), rows.texts()));
        } else {
          long count = result.affected();
          notes.append("Query OK, " + count + (count == 1 ? " row" : " rows") + " affected\n");
        }
      }
    } catch (SqlError error) {
      failure = SqlFailures.of(error);
    }
    return new Output(results, notes.toString(), failure);
  }

  private static MySqlSession refilled(MySqlSession sample, String input) {
    MySqlSession session = sample.copy();
    session.catalog().tables().forEach(table -> session.replaceRows(table, List.of()));
    MySqlParser.script(input).forEach(session::execute);
    session.reconnect();
    return session;
  }
}
