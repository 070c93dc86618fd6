package org.lectern.grader.sql;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.Session;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.parse.Parser;
import org.lectern.grader.mysql.query.Result;
import org.lectern.grader.sql.run.Rows;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Table;

/** Runs code as the MySQL client would, on a fresh copy of the sample. */
final class Client {
  private Client() {}

  /**
   * Stops at the first statement that fails.
   *
   * @param input statements that fill the emptied tables in place of the sample's rows
   */
  static Output run(Session sample, String code, @Nullable String input) {
    List<Table> results = new ArrayList<>();
    StringBuilder notes = new StringBuilder();
    Failure failure = null;
    try (Session session = (input == null ? sample : refilled(sample, input)).storedCopy()) {
      Parser parser = new Parser(code);
      if (!parser.hasNext()) {
        throw MySqlError.invalid(1065, "There is no statement to run.");
      }
      while (parser.hasNext()) {
        Result result = session.execute(parser.next());
        if (result.hasRows()) {
          Rows rows = Rows.of("", result);
          results.add(new Table("", rows.columns(), rows.texts()));
        } else {
          long count = result.affected();
          notes.append("Query OK, " + count + (count == 1 ? " row" : " rows") + " affected\n");
        }
      }
    } catch (MySqlError error) {
      failure = Failures.of(error);
    }
    return new Output(results, notes.toString(), failure);
  }

  private static Session refilled(Session sample, String input) {
    Session session = sample.copy();
    session.catalog().tables().forEach(table -> session.replaceRows(table, List.of()));
    Parser.script(input).forEach(session::execute);
    session.reconnect();
    return session;
  }
}
