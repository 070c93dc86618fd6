package org.lectern.web.learn.result;

import org.lectern.grader.course.Exercise;

/** What an exercise's code can be run on, besides itself. */
public enum RunInput {
  /** Rows, or a view's model, in place of the sample's. */
  DATA,
  /** A program's standard input. */
  TEXT,
  NONE;

  public static RunInput of(Exercise exercise) {
    if (exercise.kind().equals("sql") || exercise.kind().equals("jsp")) {
      return DATA;
    }
    return exercise.optionList("input").isEmpty() ? NONE : TEXT;
  }
}
