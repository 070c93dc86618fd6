package org.lectern.grader.author.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.FileLocation;
import org.lectern.grader.course.Variant;

/** Collects the problems of a task's variants. One that several have is told once. */
final class VariantProblems {
  private final Set<List<Object>> seen = new HashSet<>();
  private final List<CourseProblem> problems = new ArrayList<>();

  void add(Variant variant, List<CourseProblem> found) {
    for (CourseProblem problem : found) {
      if (variant.isEmpty()) {
        problems.add(problem);
      } else if (seen.add(List.of(problem.place(), problem.message().lines().limit(1).toList()))) {
        problems.add(
            new CourseProblem(problem.place(), "with " + variant + ": " + problem.message()));
      }
    }
  }

  List<CourseProblem> all() {
    return problems;
  }

  static CourseProblem sameAnswer(FileLocation place, Variant one, Variant other) {
    return new CourseProblem(
        place,
        "the variants (%s) and (%s) have the same answer, so learners could share it."
            .formatted(one, other));
  }
}
