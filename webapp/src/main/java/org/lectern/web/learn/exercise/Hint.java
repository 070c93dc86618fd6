package org.lectern.web.learn.exercise;

import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.web.access.SolutionMask;

/** Hint {@code number} of {@code total}, counting from 1. */
public record Hint(int number, int total, String html) {
  static Hint of(Course course, ExerciseEntry exercise, int number, SolutionMask mask) {
    return new Hint(
        number, exercise.hints().size(), mask.html(course.html(exercise.hints().get(number - 1))));
  }
}
