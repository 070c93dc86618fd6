package org.lectern.grader.runtime.database.jdbc;

import java.sql.DataTruncation;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLSyntaxErrorException;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlEngine;
import org.lectern.grader.runtime.database.syntax.Span;

/** Exceptions with the classes, numbers, states and texts that Connector/J gives them. */
final class SqlExceptions {
  private static final int SYNTAX_ERROR = 1064;
  private static final int MOST_QUOTED = 80;

  private SqlExceptions() {}

  static SQLException of(SqlError error) {
    String state = error.sqlState();
    String text = error.number() == SYNTAX_ERROR ? syntaxText(error) : error.serverText();
    JdbcServer.noteAdvice(text, error.sentence());
    return switch (state.substring(0, 2)) {
      case "22" -> new MysqlDataTruncation(text, error.number());
      case "23" -> new SQLIntegrityConstraintViolationException(text, state, error.number());
      case "42" -> new SQLSyntaxErrorException(text, state, error.number());
      default -> new SQLException(text, state, error.number());
    };
  }

  /** The server quotes the statement from the place at which it could not go on. */
  private static String syntaxText(SqlError error) {
    Span place = error.span();
    if (place == null) {
      return error.sentence();
    }
    String rest = place.source().substring(place.start()).strip();
    return ("You have an error in your SQL syntax; check the manual that corresponds to your %s"
            + " server version for the right syntax to use near '%s' at line %s")
        .formatted(
            JdbcServer.sample().engine() == MySqlEngine.MARIADB ? "MariaDB" : "MySQL",
            rest.substring(0, Math.min(rest.length(), MOST_QUOTED)),
            place.line());
  }

  static SQLException noDriver(String url) {
    return new SQLException("No suitable driver found for " + url, "08001");
  }

  /** For a call that the driver refuses without asking the server. */
  static SQLException misuse(String message) {
    return new SQLException(message, "S1009");
  }

  /** A value does not fit its column. The name is shown to learners, and is Connector/J's. */
  private static final class MysqlDataTruncation extends DataTruncation {
    private static final long serialVersionUID = 1L;

    private final String sentence;
    private final int number;

    MysqlDataTruncation(String sentence, int number) {
      super(0, true, false, 0, 0);
      this.sentence = sentence;
      this.number = number;
    }

    @Override
    public String getMessage() {
      return "Data truncation: " + sentence;
    }

    @Override
    public int getErrorCode() {
      return number;
    }
  }
}
