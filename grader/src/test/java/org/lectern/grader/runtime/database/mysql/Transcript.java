package org.lectern.grader.runtime.database.mysql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.error.SqlError;

/** Results as the MySQL client prints them in batch mode, with bars in place of its tabs. */
final class Transcript {
  private Transcript() {}

  /** The heading and rows of each result that has any, then the number of an error. */
  static List<String> of(MySqlSession session, String script) {
    List<String> lines = new ArrayList<>();
    try {
      for (StatementResult result :
          session.run(script).stream().flatMap(each -> each.resultSets().stream()).toList()) {
        if (!result.rows().isEmpty()) {
          lines.add(String.join(" | ", result.headings()));
        }
        for (List<String> row : result.printed()) {
          lines.add(
              row.stream()
                  .map(value -> value == null ? "NULL" : value)
                  .collect(Collectors.joining(" | ")));
        }
      }
    } catch (SqlError e) {
      lines.add(e.kind() == SqlError.Kind.INVALID ? "ERROR " + e.number() : e.kind().name());
    }
    return lines.stream()
        .flatMap(line -> Arrays.stream(line.split("\n", -1)))
        .map(String::stripTrailing)
        .toList();
  }
}
