package org.lectern.grader.sql.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.sql.data.Dataset;
import org.lectern.grader.sql.data.TableShape;

/**
 * What a script did on one dataset.
 *
 * @param results one for each statement that returned rows
 * @param changed the tables whose rows it changed and the views that it defined, by name
 * @param tied whether a tie or chance decided something, so that MySQL may do otherwise
 * @param error what stopped it
 * @param steps the work that it took
 */
public record Outcome(
    List<Rows> results,
    Map<String, Rows> changed,
    boolean tied,
    @Nullable MySqlError error,
    long steps) {

  static Outcome failed(MySqlError error, long steps) {
    return new Outcome(List.of(), Map.of(), false, error, steps);
  }

  /** Without the results of statements that only looked around first. */
  public Outcome withLastResults(int count) {
    int first = Math.max(0, results.size() - count);
    return new Outcome(results.subList(first, results.size()), changed, tied, error, steps);
  }

  /** What a table or view holds afterwards, or null if there is none of this name. */
  public @Nullable Rows table(String name, Dataset before) {
    TableShape relation = before.schema().relation(name);
    return changed.containsKey(name) || relation == null
        ? changed.get(name)
        : Rows.of(before, relation);
  }
}
