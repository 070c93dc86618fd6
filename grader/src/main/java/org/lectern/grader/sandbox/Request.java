package org.lectern.grader.sandbox;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.runtime.http.SiteVisit;

/** One piece of work. It carries its whole exercise, so that any worker can do it. */
public record Request(
    Action action,
    Exercise exercise,
    String code,
    @Nullable String input,
    @Nullable SiteVisit visit,
    @Nullable ConsoleEntry turn) {
  public Request(
      Action action,
      Exercise exercise,
      String code,
      @Nullable String input,
      @Nullable SiteVisit visit) {
    this(action, exercise, code, input, visit, null);
  }

  public Request(Action action, Exercise exercise, String code, @Nullable String input) {
    this(action, exercise, code, input, null);
  }

  /** The method of {@code Judge} to call. */
  public enum Action {
    GRADE,
    RUN,
    REVIEW,
    VISIT,
    TAKE
  }
}
