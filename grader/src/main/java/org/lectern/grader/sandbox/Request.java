package org.lectern.grader.sandbox;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;

/** One piece of work. It carries its whole exercise, so that any worker can do it. */
public record Request(Action action, Exercise exercise, String code, @Nullable String input) {
  /** The method of {@code Judge} to call. */
  public enum Action {
    GRADE,
    RUN,
    REVIEW
  }
}
