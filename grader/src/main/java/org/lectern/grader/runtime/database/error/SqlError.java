package org.lectern.grader.runtime.database.error;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.text.Spelling;

/** Why a statement did not run: the database's code, and a sentence that a beginner can act on. */
public final class SqlError extends RuntimeException {
  /** Why the statement is refused. */
  public enum Kind {
    /** MySQL would refuse it too, or it is not allowed. */
    INVALID,
    /** It is valid MySQL that Lectern cannot run. */
    UNSUPPORTED,
    /** It needs too much time, memory or output. */
    LIMIT
  }

  private final Kind kind;
  private final int number;
  private final String sqlState;
  private transient @Nullable Span span;

  private SqlError(Kind kind, int number, String message) {
    this(kind, number, SqlStates.of(number), message);
  }

  private SqlError(Kind kind, int number, String sqlState, String message) {
    super(message, null, false, false);
    this.kind = kind;
    this.number = number;
    this.sqlState = sqlState;
  }

  public static SqlError invalid(int number, String message) {
    return new SqlError(Kind.INVALID, number, message);
  }

  /** For a database that has only SQL states, such as Derby. The error's number is 0. */
  public static SqlError invalid(String sqlState, String message) {
    return new SqlError(Kind.INVALID, 0, sqlState, message);
  }

  /** For a name that is not known: "There is no database 'shp'. Did you mean ...?" */
  public static SqlError unknown(int number, String noun, String name, Collection<String> known) {
    return invalid(
        number, "There is no " + noun + " '" + name + "'." + Spelling.suggestion(name, known));
  }

  /** Names a construct, such as "the function ST_AREA()". */
  public static SqlError unsupported(String construct) {
    return new SqlError(
        Kind.UNSUPPORTED, 1235, "This is valid MySQL, but Lectern cannot run " + construct + ".");
  }

  public static SqlError limit(String message) {
    return new SqlError(Kind.LIMIT, 1317, message);
  }

  public static SqlError limit(String sqlState, String message) {
    return new SqlError(Kind.LIMIT, 0, sqlState, message);
  }

  /** Sets the error's position, unless it has one: the first is the most exact. */
  public SqlError at(Span place) {
    if (span == null && !place.source().isEmpty()) {
      span = place;
    }
    return this;
  }

  public Kind kind() {
    return kind;
  }

  public int number() {
    return number;
  }

  public String sqlState() {
    return sqlState;
  }

  public @Nullable Span span() {
    return span;
  }

  public String sentence() {
    return String.valueOf(getMessage());
  }

  /** The whole text: "ERROR 1054 (42S22) at line 1, column 8: ...". */
  public String describe() {
    String place = span == null ? "" : " at line " + span.line() + ", column " + span.column();
    String code = number == 0 ? sqlState : number + " (" + sqlState + ")";
    return "ERROR " + code + place + ": " + sentence();
  }
}
