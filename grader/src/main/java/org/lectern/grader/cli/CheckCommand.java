package org.lectern.grader.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lectern.grader.author.check.CheckReport;
import org.lectern.grader.author.check.CourseCheck;
import org.lectern.grader.course.CourseException;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.workshop.Workshop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a course, and prints its errors and warnings. */
@Command(
    name = "check",
    description =
        "Proves that every solution passes, every starter and wrong answer fails, every example runs and every link resolves. Lists the mutants that grading accepts.",
    footer = "%nExits with 0 only if there is no error. Warnings do not change that.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CourseOption course;

  @Parameters(paramLabel = "ID", description = "Check only these exercises or lessons.")
  private List<String> ids = List.of();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    CheckReport report;
    try (Workshop workshop = course.open()) {
      CourseCheck check =
          new CourseCheck(
              workshop,
              (done, total, name) ->
                  spec.commandLine().getErr().println("[" + done + "/" + total + "] " + name));
      report = ids.isEmpty() ? check.all() : chosen(workshop, check);
    } catch (CourseException e) {
      e.problems().forEach(problem -> print(out, "error", problem));
      out.println(count(e.problems().size(), "error") + ". Nothing was run.");
      return 1;
    }
    report.warnings().forEach(problem -> print(out, "warning", problem));
    report.errors().forEach(problem -> print(out, "error", problem));
    CheckReport.Mutants mutants = report.mutants();
    out.println(
        "Grading rejects %s of %s; %s marked equivalent."
            .formatted(
                mutants.rejected(), count(mutants.graded(), "mutant"), mutants.equivalent()));
    out.println(
        count(report.errors().size(), "error")
            + ", "
            + count(report.warnings().size(), "warning")
            + ".");
    return report.errors().isEmpty() ? 0 : 1;
  }

  private CheckReport chosen(Workshop workshop, CourseCheck check) {
    List<ExerciseEntry> exercises = new ArrayList<>();
    List<Lesson> lessons = new ArrayList<>();
    for (String id : ids) {
      // An exercise can be checked while the lessons are still broken.
      Optional<Lesson> lesson =
          workshop.folder().hasExercise(id) ? Optional.empty() : workshop.course().lesson(id);
      lesson.ifPresentOrElse(lessons::add, () -> exercises.add(workshop.folder().exercise(id)));
    }
    return check.some(exercises, lessons);
  }

  private static void print(PrintWriter out, String severity, CourseProblem problem) {
    out.println(
        problem.place() + ": " + severity + ": " + problem.message().replace("\n", "\n    "));
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
