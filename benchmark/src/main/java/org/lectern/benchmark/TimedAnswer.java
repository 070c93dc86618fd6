package org.lectern.benchmark;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.verdict.Status;

/** Code for an exercise, and whether it should pass. */
record TimedAnswer(Exercise exercise, String code, boolean right) {

  /** Draws from the solutions and the named right and wrong answers. A comment makes each new. */
  static List<TimedAnswer> draw(Collection<ExerciseEntry> exercises, int count) {
    List<TimedAnswer> written = new ArrayList<>();
    for (ExerciseEntry entry : exercises) {
      written.add(new TimedAnswer(entry.exercise(), entry.exercise().solution(), true));
      entry
          .rightAnswers()
          .values()
          .forEach(code -> written.add(new TimedAnswer(entry.exercise(), code.joined(), true)));
      entry
          .exercise()
          .wrongAnswers()
          .forEach(wrong -> written.add(new TimedAnswer(entry.exercise(), wrong.code(), false)));
    }
    Random random = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(number -> written.get(random.nextInt(written.size())).numbered(number))
        .toList();
  }

  /** Exercises of every kind, from all over the course. */
  static List<ExerciseEntry> mix(Course course) {
    return assignment(course, entry -> true, 16);
  }

  /** A week's work: exercises taken at even steps through those that qualify, but no project. */
  static List<ExerciseEntry> assignment(
      Course course, Predicate<ExerciseEntry> qualifies, int size) {
    List<ExerciseEntry> all =
        course.exercises().values().stream()
            .filter(entry -> !entry.exercise().isProject())
            // On a site, each learner would have a variant of their own.
            .filter(entry -> entry.variants().isEmpty())
            .filter(qualifies)
            .toList();
    int taken = Math.min(size, all.size());
    return IntStream.range(0, taken)
        .mapToObj(index -> all.get(index * all.size() / taken))
        .toList();
  }

  String expectedStatus() {
    return (right ? Status.CORRECT : Status.INCORRECT).word();
  }

  private TimedAnswer numbered(int number) {
    String comment =
        exercise.format().name().equals("jsp")
            ? "<%-- " + number + " --%>"
            : "/* " + number + " */\n";
    return new TimedAnswer(exercise, comment + code, right);
  }
}
