package org.lectern.grader.sql;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** MySQL's errors, in the grader's terms. */
final class Failures {
  private Failures() {}

  static Failure of(MySqlError error) {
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

  /** For an error in what the author wrote. */
  static ExerciseFault inFile(String file, MySqlError error) {
    Span span = error.span();
    return new ExerciseFault(
        file
            + (span == null ? "" : ":" + span.line())
            + ": ERROR "
            + error.number()
            + ": "
            + error.sentence());
  }
}
