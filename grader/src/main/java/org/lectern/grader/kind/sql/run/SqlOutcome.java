package org.lectern.grader.kind.sql.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.runtime.database.error.SqlError;

/**
 * What a script did on one dataset.
 *
 * @param results one for each statement that returned rows
 * @param changed the tables whose rows it changed and the views that it defined, by name
 * @param tied whether a tie or chance decided something, so that a server may do otherwise
 * @param error what stopped it
 * @param steps the work that it took
 */
public record SqlOutcome(
    List<ResultRows> results,
    Map<String, ResultRows> changed,
    boolean tied,
    @Nullable SqlError error,
    long steps) {

  static SqlOutcome failed(SqlError error, long steps) {
    return new SqlOutcome(List.of(), Map.of(), false, error, steps);
  }

  /** Keeps only the last results, since an answer may first run queries to look at the data. */
  public SqlOutcome withLastResults(int count) {
    int first = Math.max(0, results.size() - count);
    return new SqlOutcome(results.subList(first, results.size()), changed, tied, error, steps);
  }

  /** What a table or view holds afterwards, or null if there is none of this name. */
  public @Nullable ResultRows table(String name, Dataset before) {
    TableShape table = before.schema().table(name);
    return changed.containsKey(name) || table == null
        ? changed.get(name)
        : ResultRows.of(before, table);
  }

  /** Whether both ran to their end, and gave and left the same rows in the same order. */
  public boolean agreesWith(SqlOutcome other) {
    return error == null && other.error == null && texts().equals(other.texts());
  }

  private List<?> texts() {
    Map<String, Object> tables = new HashMap<>();
    changed.forEach((name, rows) -> tables.put(name, rows.texts()));
    return List.of(results.stream().map(ResultRows::texts).toList(), tables);
  }
}
