package org.lectern.grader.course;

import java.util.List;
import java.util.stream.Collectors;

/** The course's files cannot be used. The message has one line for each problem. */
public final class CourseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  CourseException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  CourseException(Place place, String message) {
    this(List.of(new Problem(place, message)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
