package org.lectern.grader.course;

/** Something that an author should fix. The message says how. */
public record CourseProblem(FileLocation place, String message) {
  @Override
  public String toString() {
    return place + ": " + message;
  }
}
