package org.lectern.web.learn.sample;

import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;

/**
 * The SQL dialect of an exercise or an example.
 *
 * @param word as authors write it
 * @param label empty unless the code uses SQL, and the course has more than one dialect
 */
public record DialectView(String word, String label) {
  public static DialectView of(Course course, Exercise exercise) {
    boolean shown = exercise.usesSql() && course.dialects().size() > 1;
    return new DialectView(exercise.dialect().word(), shown ? exercise.dialect().title() : "");
  }
}
