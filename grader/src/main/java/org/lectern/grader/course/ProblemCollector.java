package org.lectern.grader.course;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects an author's mistakes, so that one run shows them all. */
final class ProblemCollector {
  private final Set<CourseProblem> found = new LinkedHashSet<>();

  void add(FileLocation place, String message) {
    found.add(new CourseProblem(place, message));
  }

  /** Runs one step of reading; if it fails, notes why and gives nothing. */
  <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (CourseException e) {
      found.addAll(e.problems());
      return Optional.empty();
    }
  }

  void throwIfAny() {
    if (!found.isEmpty()) {
      throw new CourseException(List.copyOf(found));
    }
  }
}
