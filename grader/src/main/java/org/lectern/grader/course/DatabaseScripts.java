package org.lectern.grader.course;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The SQL that makes an exercise's sample database. A script is null if there is no such file.
 *
 * @param name that of a shared database, or empty if it is the exercise's own
 * @param dialect that of the scripts, and of all SQL that runs on the database
 */
public record DatabaseScripts(
    String name, @Nullable String schema, @Nullable String data, SqlDialect dialect) {
  static final String SCHEMA = "schema.sql";
  static final String DATA = "data.sql";
  private static final int LARGE = 50_000;

  /** Whether the scripts are so long that they must not be sent or run again for each use. */
  public boolean isLarge() {
    return byFile().values().stream().mapToLong(String::length).sum() > LARGE;
  }

  public DatabaseScripts in(SqlDialect other) {
    return new DatabaseScripts(name, schema, data, other);
  }

  /** The scripts by file name, in the order in which they run. */
  public Map<String, String> byFile() {
    Map<String, String> scripts = new LinkedHashMap<>();
    scripts.put(SCHEMA, schema);
    scripts.put(DATA, data);
    scripts.values().removeIf(Objects::isNull);
    return scripts;
  }

  /** The scripts as one text, with {@code separator} between them. */
  public String joined(String separator) {
    return String.join(separator, byFile().values());
  }
}
