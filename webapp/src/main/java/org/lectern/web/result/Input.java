package org.lectern.web.result;

import org.lectern.grader.course.Exercise;

/** What an exercise's code can be run on, besides itself. */
public enum Input {
  /** Rows, or a view's model, in place of the sample's. */
  DATA,
  /** A program's standard input. */
  TEXT,
  NONE;

  public static Input of(Exercise exercise) {
    if (exercise.kind().equals("sql") || exercise.kind().equals("jsp")) {
      return DATA;
    }
    return exercise.optionList("input").isEmpty() ? NONE : TEXT;
  }
}
