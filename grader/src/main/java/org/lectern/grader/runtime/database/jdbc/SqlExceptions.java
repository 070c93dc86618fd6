package org.lectern.grader.runtime.database.jdbc;

import java.sql.DataTruncation;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLSyntaxErrorException;
import org.lectern.grader.runtime.database.error.SqlError;

/** Exceptions with the classes, numbers and states that Connector/J gives them. */
final class SqlExceptions {
  private SqlExceptions() {}

  static SQLException of(SqlError error) {
    String state = error.sqlState();
    return switch (state.substring(0, 2)) {
      case "22" -> new MysqlDataTruncation(error.sentence(), error.number());
      case "23" ->
          new SQLIntegrityConstraintViolationException(error.sentence(), state, error.number());
      case "42" -> new SQLSyntaxErrorException(error.sentence(), state, error.number());
      default -> new SQLException(error.sentence(), state, error.number());
    };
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
