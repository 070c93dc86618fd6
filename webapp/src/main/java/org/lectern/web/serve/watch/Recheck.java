package org.lectern.web.serve.watch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lectern.grader.author.check.CheckReport;
import org.lectern.grader.author.check.CourseCheck;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.workshop.Workshop;

/** Runs {@code lectern check} on what was saved, and on what had errors before. */
final class Recheck {
  /** More changes than this are a switch of branch, and would take minutes to check. */
  private static final int MOST_AT_ONCE = 8;

  private final Workshop workshop;
  private Set<Path> faulty = Set.of();

  Recheck(Workshop workshop) {
    this.workshop = workshop;
  }

  /** The errors that are known once these files have been saved. */
  List<CourseProblem> after(Set<Path> saved) {
    Map<Path, Supplier<CheckReport>> checks = checks(workshop.course());
    List<Path> touched =
        checks.keySet().stream()
            .filter(home -> saved.stream().anyMatch(file -> file.normalize().startsWith(home)))
            .toList();
    Map<Path, List<CourseProblem>> errors = new TreeMap<>();
    checks.forEach(
        (home, check) -> {
          if (faulty.contains(home) || (touched.size() <= MOST_AT_ONCE && touched.contains(home))) {
            errors.put(home, check.get().errors());
          }
        });
    errors.values().removeIf(List::isEmpty);
    faulty = errors.keySet();
    return errors.values().stream().flatMap(List::stream).toList();
  }

  /** By each lesson's file and each exercise's folder. */
  private Map<Path, Supplier<CheckReport>> checks(Course course) {
    CourseCheck check = new CourseCheck(workshop.forAuthor(), (done, total, name) -> {});
    Map<Path, Supplier<CheckReport>> checks = new TreeMap<>();
    for (Lesson lesson : course.lessons()) {
      checks.put(lesson.file().normalize(), () -> check.some(List.of(), List.of(lesson)));
    }
    for (ExerciseEntry exercise : course.exercises().values()) {
      checks.put(exercise.folder().normalize(), () -> check.some(List.of(exercise), List.of()));
    }
    return checks;
  }
}
