package org.lectern.grader.author.check;

import java.util.List;
import org.lectern.grader.course.CourseProblem;

/** What a check found. Errors must be fixed; warnings show where the course is weak. */
public record CheckReport(
    List<CourseProblem> errors, List<CourseProblem> warnings, Mutants mutants) {
  /** How many mutants ran, and of those, how many were rejected or marked equivalent. */
  public record Mutants(int graded, int rejected, int equivalent) {
    static final Mutants NONE = new Mutants(0, 0, 0);
  }

  static CheckReport merge(List<CheckReport> all) {
    return new CheckReport(
        all.stream().flatMap(part -> part.errors.stream()).distinct().toList(),
        all.stream().flatMap(part -> part.warnings.stream()).toList(),
        new Mutants(
            all.stream().mapToInt(part -> part.mutants.graded).sum(),
            all.stream().mapToInt(part -> part.mutants.rejected).sum(),
            all.stream().mapToInt(part -> part.mutants.equivalent).sum()));
  }
}
