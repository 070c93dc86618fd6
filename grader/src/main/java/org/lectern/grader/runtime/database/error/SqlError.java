package org.lectern.grader.runtime.database.error;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Map;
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

  /** The item of a condition that holds its SQLSTATE. */
  public static final String STATE = "RETURNED_SQLSTATE";

  private final Kind kind;
  private int number;
  private String sqlState;
  private transient @Nullable Span span;
  private transient Map<String, String> items = Map.of();

  /** The stored program that it happened in, and the line there, or empty. */
  private String program = "";

  private @Nullable String serverText;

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

  /** For SIGNAL. The items are those of GET DIAGNOSTICS, and include {@link #STATE}. */
  public static SqlError signalled(int number, String message, Map<String, String> items) {
    SqlError error = new SqlError(Kind.INVALID, number, requireNonNull(items.get(STATE)), message);
    error.items = Map.copyOf(items);
    return error;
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

  /** Notes the stored program that the error leaves, unless it has left one already. */
  public SqlError inside(String title, Span body) {
    if (program.isEmpty()) {
      boolean placed = span != null && span.source().equals(body.source());
      program = title + (placed ? ", at " + excerpt(requireNonNull(span)) : "");
    }
    return this;
  }

  /** If it is placed in a program from another script, moves it to the statement that ran that. */
  public SqlError seenFrom(Span statement) {
    if (!program.isEmpty() && span != null && !span.source().equals(statement.source())) {
      span = null;
    }
    return at(statement);
  }

  /** Adds the words that the real server has for it, which a program may look for. */
  public SqlError worded(String format, Object... values) {
    serverText = format.formatted(values);
    return this;
  }

  /** The real server's message if it is known, and else the sentence. */
  public String serverText() {
    return serverText == null ? sentence() : serverText;
  }

  /** What a SIGNAL set. It is empty for any other error. */
  public Map<String, String> items() {
    return items;
  }

  /** Gives the error the number that another server has for it. A SIGNAL keeps its own. */
  public SqlError numbered(int other) {
    return other == number ? this : numbered(other, SqlStates.of(other));
  }

  public SqlError numbered(int other, String state) {
    if (items.isEmpty()) {
      number = other;
      sqlState = state;
    }
    return this;
  }

  public Kind kind() {
    return kind;
  }

  public int number() {
    return number;
  }

  /** What the database's own client calls the error: its number, or else its SQL state. */
  public String code() {
    return number == 0 ? sqlState : String.valueOf(number);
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
    return "ERROR "
        + code
        + place
        + ": "
        + sentence()
        + (program.isEmpty() ? "" : " (In " + program + ".)");
  }

  private static String excerpt(Span place) {
    String text = place.text().replaceAll("\\s+", " ");
    return "\"" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "\"";
  }
}
