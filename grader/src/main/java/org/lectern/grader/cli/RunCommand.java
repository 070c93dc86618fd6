package org.lectern.grader.cli;

import java.nio.file.Path;
import org.lectern.grader.Grader;
import org.lectern.grader.submission.report.JsonLines;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Runs a batch without judging it. */
@Command(
    name = "run",
    description = "Runs each answer of a batch on a fresh copy of its sample, without judging it.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private CourseOption course;

  @CommandLine.Option(
      names = "--batch",
      required = true,
      paramLabel = "FILE",
      description = "One {\"id\", \"exercise\", \"answer\"} a line.")
  private Path batch;

  @Override
  public void run() {
    try (Grader grader = course.open()) {
      Batch.answer(
          batch, grader.workers(), line -> reply(grader, line), spec.commandLine().getOut());
    }
  }

  private static String reply(Grader grader, BatchLine line) {
    String fault = line.fault();
    return JsonLines.output(
            line.id(),
            fault == null
                ? grader.run(line.exercise(), line.answer(), null)
                : Output.failed(Status.ERROR, fault))
        .toString();
  }
}
