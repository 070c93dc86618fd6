package org.lectern.grader.kind.sql;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** Converts a SQL error to a learner's failure or an author's exception. */
final class SqlFailures {
  private SqlFailures() {}

  static Failure of(SqlError error) {
    Status status =
        switch (error.kind()) {
          case INVALID -> Status.INVALID;
          case UNSUPPORTED -> Status.UNSUPPORTED;
          case LIMIT -> Status.LIMIT;
        };
    return new Failure(status, error.describe(), position(error.span()));
  }

  static @Nullable Position position(@Nullable Span span) {
    return span == null || span.source().isEmpty()
        ? null
        : new Position(span.line(), span.column());
  }

  /** Reports an error in one of the author's files. */
  static BrokenExerciseException inFile(String file, SqlError error) {
    Span span = error.span();
    return new BrokenExerciseException(
        file
            + (span == null ? "" : ":" + span.line())
            + ": ERROR "
            + error.code()
            + ": "
            + error.sentence());
  }
}
