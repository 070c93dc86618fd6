package org.lectern.grader.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.Grader;
import org.lectern.grader.report.JsonLines;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Grades one file for a person, or a batch for a program. */
@Command(
    name = "grade",
    description = "Grades one answer, or a batch of answers.",
    customSynopsis = {
      "lectern grade [--course DIR] EXERCISE FILE",
      "       lectern grade [--course DIR] --batch FILE"
    },
    footer =
        "%nOne answer exits with 0 if it is correct, 1 if not, and 2 if it could not be graded. A batch exits with 0 whatever the verdicts are.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class GradeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CourseOption course;

  @CommandLine.Option(
      names = "--batch",
      paramLabel = "FILE",
      description = "One {\"id\", \"exercise\", \"answer\"} a line.")
  private @Nullable Path batch;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "EXERCISE",
      description = "The exercise's path under exercises/.")
  private @Nullable String exercise;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The answer.")
  private @Nullable Path file;

  @Override
  public Integer call() {
    if (batch != null && exercise == null) {
      try (Grader grader = course.open()) {
        Batch.answer(
            batch, grader.workers(), line -> reply(grader, line), spec.commandLine().getOut());
      }
      return 0;
    }
    if (batch != null || exercise == null || file == null) {
      throw new ParameterException(
          spec.commandLine(), "Give either an exercise and a file, or --batch.");
    }
    try (Grader grader = course.open()) {
      return report(grader.grade(exercise, Refusal.unlessReadable(file)));
    }
  }

  private static String reply(Grader grader, BatchLine line) {
    String fault = line.fault();
    return JsonLines.verdict(
        line.id(),
        fault == null
            ? grader.grade(line.exercise(), line.answer())
            : Verdict.of(Status.ERROR, fault));
  }

  private int report(Verdict verdict) {
    Status status = verdict.status();
    if (status == Status.ERROR) {
      throw new Refusal(verdict.feedback());
    }
    PrintWriter out = spec.commandLine().getOut();
    boolean partial = verdict.score() > 0 && verdict.score() < 1;
    out.println(status.word() + (partial ? " (" + (int) (verdict.score() * 100) + "%)" : ""));
    out.println();
    // Feedback can quote what an answer printed, which must not steer the terminal.
    out.println(verdict.feedback().replaceAll("[\\p{Cc}&&[^\n\t]]", "\uFFFD"));
    return status == Status.CORRECT ? 0 : status == Status.UNSUPPORTED ? Lectern.CANNOT : 1;
  }
}
