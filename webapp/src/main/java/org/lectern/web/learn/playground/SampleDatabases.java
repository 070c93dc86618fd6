package org.lectern.web.learn.playground;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.grader.course.Exercise;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.SolutionMask;

/** The shared databases that a learner may load, each as a script that makes it anew. */
final class SampleDatabases {
  private static final Pattern CREATES_DATABASE =
      Pattern.compile("(?im)^CREATE\\s+(DATABASE|SCHEMA)\\s");

  private SampleDatabases() {}

  static List<String> names(ExerciseGate gate, Optional<Long> learner, SqlSpelling spelling) {
    return users(gate, learner, spelling)
        .map(exercise -> exercise.database().name())
        .distinct()
        .sorted()
        .toList();
  }

  static Optional<String> script(
      ExerciseGate gate, Optional<Long> learner, SqlSpelling spelling, String name) {
    return users(gate, learner, spelling)
        .filter(exercise -> exercise.database().name().equals(name))
        .findFirst()
        .map(
            exercise ->
                script(
                    spelling,
                    spelling.quoted(spelling.newName(name)),
                    exercise.database().joined("\n;\n")));
  }

  /** The first statement fails if the learner has such a database, even if a dump would drop it. */
  private static String script(SqlSpelling spelling, String name, String sample) {
    if (spelling == SqlSpelling.DERBY) {
      return "CREATE SCHEMA %1$s; SET SCHEMA %1$s;\n%2$s".formatted(name, sample);
    }
    return "CREATE DATABASE %1$s; %2$s %1$s;\n%3$s"
        .formatted(name, CREATES_DATABASE.matcher(sample).find() ? "DROP DATABASE" : "USE", sample);
  }

  private static Stream<Exercise> users(
      ExerciseGate gate, Optional<Long> learner, SqlSpelling spelling) {
    SolutionMask mask = gate.mask(learner);
    return gate.course(learner)
        .settings()
        .filter(exercise -> SqlSpelling.of(exercise.dialect()) == spelling)
        .filter(exercise -> !exercise.database().name().isEmpty() && !mask.hidesSampleOf(exercise));
  }
}
