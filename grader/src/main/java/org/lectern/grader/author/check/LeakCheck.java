package org.lectern.grader.author.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.FileLocation;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.course.ShownFiles;
import org.lectern.grader.course.SolutionCopies;

/** Warns of what the site will keep from learners: private exercises, and copies of solutions. */
final class LeakCheck {
  private final Course course;
  private final SolutionCopies copies;
  private final List<CourseProblem> warnings = new ArrayList<>();

  private record Copy(String exercise, String path) {}

  private LeakCheck(Course course) {
    this.course = course;
    copies = new SolutionCopies(course.exercises().values());
  }

  static CheckReport run(Course course) {
    LeakCheck check = new LeakCheck(course);
    check.privateExercises();
    check.copies();
    return new CheckReport(List.of(), check.warnings, CheckReport.Mutants.NONE);
  }

  private void privateExercises() {
    Set<String> hidden = course.privateExercises();
    for (ExerciseEntry entry : course.exercises().values()) {
      if (hidden.contains(entry.id())) {
        warn(
            entry.place(),
            "no lesson links to this exercise, so it is private: only instructors can reach it, and"
                + " learners whose assignment with it has opened.");
        continue;
      }
      for (String id : entry.exercise().files().builtOn()) {
        if (hidden.contains(id)) {
          warn(
              entry.place(),
              "this builds on the private exercise "
                  + id
                  + ", whose given files learners cannot read. Link to it from a lesson, or move"
                  + " those files to a shared folder.");
        }
      }
    }
  }

  private void copies() {
    Set<Copy> found = new HashSet<>();
    for (Map.Entry<String, String> file : ShownFiles.of(course).entrySet()) {
      String path = file.getKey();
      for (Map.Entry<String, SortedSet<Integer>> copy : copies.in(file.getValue()).entrySet()) {
        ExerciseEntry source = course.exercise(copy.getKey()).orElseThrow();
        found.add(new Copy(source.id(), path));
        if (!source.copiedIn().contains(path) && !isWithheldWith(source, path)) {
          warn(
              new FileLocation(course.folder().resolve(path), copy.getValue().first() + 1),
              "this holds the solution of "
                  + source.id()
                  + ", and gives it away when that is assigned. Remove the copy, or list "
                  + path
                  + " under that exercise's copied-in.");
        }
      }
    }
    for (ExerciseEntry entry : course.exercises().values()) {
      for (String path : entry.copiedIn()) {
        if (!found.contains(new Copy(entry.id(), path))) {
          warn(
              entry.place(),
              path + " is listed under copied-in, but holds no copy of the solution. Remove it.");
        }
      }
    }
  }

  /** A solution's file and its explanation are hidden together, so they are no leak. */
  private boolean isWithheldWith(ExerciseEntry source, String path) {
    String folder = "exercises/" + source.id() + "/";
    String open = source.task() + "\n" + String.join("\n", source.hints());
    return path.startsWith(folder + "solution.")
        || path.startsWith(folder + ProjectFiles.SOLUTION)
        || (path.equals(folder + "exercise.md") && !copies.in(open).containsKey(source.id()));
  }

  private void warn(FileLocation place, String message) {
    warnings.add(new CourseProblem(place, message));
  }
}
