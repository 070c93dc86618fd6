package org.lectern.grader.sandbox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Exercise;

/** Work that makes a worker load and compile the code that real answers will need. */
public final class WarmUpRequests {
  private static final int MOST_CHAPTERS = 30;

  /**
   * Exercises of one kind load different code if they have a database or a page, or are projects.
   */
  private record Machinery(String kind, boolean database, boolean page, boolean project) {
    static Machinery of(Exercise exercise) {
      return new Machinery(
          exercise.format().name(),
          exercise.database().schema() != null,
          !exercise.file("page.html").isEmpty(),
          exercise.isProject());
    }
  }

  private WarmUpRequests() {}

  /** The solution and a wrong answer of one exercise of each sort, and then of each chapter. */
  public static List<Request<?>> on(CourseFolder course) {
    List<Exercise> all =
        course.exerciseIds().stream().map(id -> course.exercise(id).exercise()).toList();
    List<Exercise> ofChapters = oneOfEach(all, exercise -> exercise.id().replaceFirst("/.*", ""));
    int chapters = Math.min(ofChapters.size(), MOST_CHAPTERS);
    return Stream.concat(
            oneOfEach(all, Machinery::of).stream(),
            IntStream.range(0, chapters)
                .mapToObj(step -> ofChapters.get(step * ofChapters.size() / chapters)))
        .distinct()
        .flatMap(WarmUpRequests::answers)
        .toList();
  }

  private static List<Exercise> oneOfEach(List<Exercise> all, Function<Exercise, Object> group) {
    return all.stream()
        .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(members -> members.get(members.size() / 2))
        .toList();
  }

  private static Stream<Request<?>> answers(Exercise exercise) {
    return Stream.concat(
            Stream.of(exercise.solutionFiles()),
            exercise.wrongAnswers().stream().limit(1).map(Exercise.WrongAnswer::files))
        .map(code -> new Request.Grade(exercise, code));
  }
}
