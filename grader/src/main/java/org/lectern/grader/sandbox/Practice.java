package org.lectern.grader.sandbox;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Exercise;

/** Work that makes a worker load the code that real answers will need. */
public final class Practice {
  private Practice() {}

  /** The solutions and wrong answers of a few exercises of each kind, from all over the course. */
  public static List<Request> on(CourseFolder course, int exercisesOfEachKind) {
    Map<String, List<Exercise>> byKind =
        course.exerciseIds().stream()
            .map(id -> course.exercise(id).exercise())
            .collect(Collectors.groupingBy(Practice::machinery));
    return byKind.values().stream()
        .flatMap(
            all ->
                IntStream.range(0, exercisesOfEachKind)
                    .mapToObj(step -> all.get(step * all.size() / exercisesOfEachKind)))
        .distinct()
        .flatMap(Practice::answers)
        .toList();
  }

  /** Exercises of one kind load different code if they have a database, a servlet or a page. */
  private static String machinery(Exercise exercise) {
    return exercise.kind()
        + exercise.file("schema.sql").isEmpty()
        + exercise.file("page.html").isEmpty()
        + exercise.optionList("servlet").isEmpty();
  }

  private static Stream<Request> answers(Exercise exercise) {
    return Stream.concat(
            Stream.of(exercise.solution()),
            exercise.wrongAnswers().stream().map(Exercise.WrongAnswer::code))
        .map(code -> new Request(Request.Action.GRADE, exercise, code, null));
  }
}
