package org.lectern.grader.verdict;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.VisibleText;

/**
 * Why code did not run to its end.
 *
 * @param message the text that a learner reads; for SQL it holds MySQL's error number
 */
public record Failure(Status status, String message, @Nullable Position position) {
  /** Writes invisible characters as their code points. */
  public Failure {
    message = VisibleText.of(message);
  }
}
