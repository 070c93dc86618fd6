package org.lectern.grader.runtime.database.derby.sandbox;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Span;

/** Converts Derby's exception to an error with its SQL state, its position and some advice. */
public final class DerbyErrors {
  private static final Set<String> LIMITS = Set.of("54038", "42ZA0", "XCL52");

  private DerbyErrors() {}

  public static SqlError of(SQLException failure, Span statement) {
    return of(failure, statement, Map::of);
  }

  static SqlError of(
      SQLException failure, Span statement, Supplier<Map<String, List<String>>> tables) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SqlError own) {
        return own.at(statement);
      }
    }
    String state = String.valueOf(failure.getSQLState());
    String message = String.valueOf(failure.getMessage());
    return (LIMITS.contains(state)
            ? SqlError.limit(state, message)
            : SqlError.invalid(state, message))
        .at(statement);
  }

  /** Whether a Java exception broke off Derby's work. */
  static boolean isCrash(SQLException failure) {
    return "XJ001".equals(failure.getSQLState());
  }
}
