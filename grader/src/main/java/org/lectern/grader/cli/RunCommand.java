package org.lectern.grader.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.workshop.JsonLines;
import org.lectern.grader.workshop.Workshop;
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
      description = "One {\"id\", \"exercise\", \"answer\" or \"files\"} a line.")
  private Path batch;

  @Override
  public void run() {
    try (Workshop workshop = course.open()) {
      Batch.answer(batch, workshop, line -> reply(workshop, line), spec.commandLine().getOut());
    }
  }

  private static JsonObject reply(Workshop workshop, BatchLine line) {
    String fault = line.fault();
    return JsonLines.output(
        line.id(),
        fault == null
            ? workshop.seeded(line.seed()).run(line.exercise(), line.answer(), null)
            : Output.failed(Status.ERROR, fault));
  }
}
