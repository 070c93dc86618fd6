package org.lectern.web.playground;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;

/** The course's shared databases, each as a script that makes it anew. */
final class SampleDatabases {
  private SampleDatabases() {}

  static List<String> names(Course course) {
    return users(course).map(exercise -> exercise.file("database")).distinct().sorted().toList();
  }

  static Optional<String> script(Course course, String name) {
    return users(course)
        .filter(exercise -> exercise.file("database").equals(name))
        .findFirst()
        .map(
            exercise ->
                "CREATE DATABASE %1$s; USE %1$s;\n%2$s\n;\n%3$s"
                    .formatted(
                        CsvImport.quoted(name),
                        exercise.file("schema.sql"),
                        exercise.file("data.sql")));
  }

  private static Stream<Exercise> users(Course course) {
    return course.exercises().values().stream()
        .map(ExerciseEntry::exercise)
        .filter(exercise -> !exercise.file("database").isEmpty());
  }
}
