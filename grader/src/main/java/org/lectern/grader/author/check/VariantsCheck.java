package org.lectern.grader.author.check;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Variant;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.workshop.Workshop;

/** Checks an exercise in each variant of its sample. Mutants are graded in the first only. */
final class VariantsCheck {
  private VariantsCheck() {}

  static CheckReport run(Workshop workshop, ExerciseEntry entry) {
    VariantProblems errors = new VariantProblems();
    VariantProblems warnings = new VariantProblems();
    CheckReport.Mutants mutants = CheckReport.Mutants.NONE;
    List<ExerciseEntry> distinct = new ArrayList<>();
    for (Variant variant : entry.variants().sample()) {
      ExerciseEntry filled = entry.in(variant);
      Workshop own = workshop.in(variant);
      boolean first = variant.equals(entry.variants().first());
      CheckReport report = new ExerciseCheck(own, filled).run(first);
      mutants = first ? report.mutants() : mutants;
      errors.add(variant, report.errors());
      warnings.add(variant, report.warnings());
      if (report.errors().isEmpty()) {
        distinct.stream()
            .filter(
                earlier ->
                    own.grade(entry.id(), earlier.exercise().solutionFiles()).status()
                        == Status.CORRECT)
            .findFirst()
            .ifPresentOrElse(
                twin ->
                    warnings.add(
                        Variant.NONE,
                        List.of(
                            VariantProblems.sameAnswer(entry.place(), twin.variant(), variant))),
                () -> distinct.add(filled));
      }
    }
    return new CheckReport(errors.all(), warnings.all(), mutants);
  }
}
