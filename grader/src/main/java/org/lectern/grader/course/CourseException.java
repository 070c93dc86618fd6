package org.lectern.grader.course;

import java.util.List;
import java.util.stream.Collectors;

/** The course's files cannot be used. The message has one line for each problem. */
public final class CourseException extends IllegalArgumentException {
  private final transient List<CourseProblem> problems;

  CourseException(List<CourseProblem> problems) {
    super(problems.stream().map(CourseProblem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  CourseException(FileLocation place, String message) {
    this(List.of(new CourseProblem(place, message)));
  }

  public List<CourseProblem> problems() {
    return problems;
  }
}
