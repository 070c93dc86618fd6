package org.lectern.grader.verdict;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.VisibleText;

/**
 * Why code did not run to its end.
 *
 * @param message the text that a learner reads; for SQL it holds MySQL's error number
 */
public record Failure(Status status, String message, @Nullable Position position) {
  /** Shows invisible characters by their numbers. */
  public Failure {
    message = VisibleText.of(message);
  }
}
