package org.lectern.web.playground;

import java.util.Map;
import java.util.TreeMap;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;

/** The course's shared databases, each as a script that makes it anew. */
final class SampleDatabases {
  private SampleDatabases() {}

  static Map<String, String> of(Course course) {
    Map<String, String> scripts = new TreeMap<>();
    for (ExerciseEntry entry : course.exercises().values()) {
      Exercise exercise = entry.exercise();
      if (!exercise.file("database").isEmpty()) {
        scripts.computeIfAbsent(exercise.file("database"), name -> script(name, exercise));
      }
    }
    return scripts;
  }

  private static String script(String name, Exercise exercise) {
    return "CREATE DATABASE %1$s; USE %1$s;\n%2$s\n;\n%3$s"
        .formatted(CsvImport.quoted(name), exercise.file("schema.sql"), exercise.file("data.sql"));
  }
}
