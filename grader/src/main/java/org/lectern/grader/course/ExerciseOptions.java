package org.lectern.grader.course;

/** An exercise's front matter, read into a record of its kind. It travels to a worker as JSON. */
public interface ExerciseOptions {
  /** For a kind that has no options. */
  record None() implements ExerciseOptions {}

  /** The front matter is wrong. Only this exercise fails, and only once it is used. */
  record Invalid(String message) implements ExerciseOptions {}
}
