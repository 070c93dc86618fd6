package org.lectern.grader.runtime.database.jdbc;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds a visitor's text in the statements that code has sent, where the database reads it as SQL.
 */
public final class PastedText {
  /** A word that no program writes itself. Put it into the visitor's text, after any quote. */
  public static final String MARKER = "evil";

  private static final Pattern MYSQL_STRING =
      Pattern.compile("(?s)'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"");
  private static final Pattern STANDARD_STRING = Pattern.compile("'[^']*+'");
  private static final Pattern WORD = Pattern.compile("\\b" + MARKER + "\\b");

  private PastedText() {}

  /** The first of the latest statements that has the marker outside its strings. */
  public static Optional<String> statement() {
    return JdbcServer.sent().stream()
        .filter(sql -> sql.contains(MARKER))
        .filter(sql -> WORD.matcher(strings().matcher(sql).replaceAll(" ")).find())
        .findFirst();
  }

  private static Pattern strings() {
    return JdbcServer.backend() instanceof MySqlBackend ? MYSQL_STRING : STANDARD_STRING;
  }
}
