package org.lectern.grader.verdict;

import org.jspecify.annotations.Nullable;

/**
 * A place in what the learner typed. Lines and columns count from 1.
 *
 * @param file the file's path as it was handed in; null in an answer that is one text
 */
public record Position(int line, int column, @Nullable String file) {
  /** A place in an answer that is one text. */
  public Position(int line, int column) {
    this(line, column, null);
  }
}
