package org.lectern.grader.cli;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.submission.AnswerFolder;
import org.lectern.grader.submission.report.VerdictText;
import org.lectern.grader.text.UserFacingException;
import org.lectern.grader.text.ZipArchive;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.JsonLines;
import org.lectern.grader.workshop.Workshop;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Grades one file for a person, a folder for CI, or a batch for a program. */
@Command(
    name = "grade",
    description = "Grades one answer, a folder of answers, or a batch.",
    customSynopsis = {
      "lectern grade [--course DIR] EXERCISE FILE...",
      "       lectern grade [--course DIR] FOLDER [OPTION...]",
      "       lectern grade [--course DIR] --batch FILE"
    },
    footer =
        "%nExits with 0 if all is correct, 1 if not, and 2 if something could not be graded. A batch exits with 0 whatever the verdicts are.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class GradeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CourseOption course;
  @Mixin private FolderOptions folderOptions;

  @CommandLine.Option(
      names = "--batch",
      paramLabel = "FILE",
      description = "One {\"id\", \"exercise\", \"answer\" or \"files\"} a line.")
  private @Nullable Path batch;

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "The variant to grade in: 0 is the first, and the default. In a batch, each line has its own \"seed\".")
  private @Nullable Long seed;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "EXERCISE | FOLDER",
      description =
          "An exercise's path under exercises/, or a folder of files named <exercise id>.<extension>.")
  private @Nullable String subject;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "The answer. A Java answer can be several files, a folder or a zip.")
  private List<Path> files = List.of();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    if (batch != null && seed != null) {
      throw new ParameterException(
          spec.commandLine(), "In a batch, give each line its own \"seed\", and leave out --seed.");
    }
    if (batch != null && subject == null && !folderOptions.given()) {
      try (Workshop workshop = course.open()) {
        Batch.answer(batch, workshop, line -> reply(workshop, line), out);
        warnWithoutBubblewrap(workshop, err);
      }
      return 0;
    }
    if (batch != null || subject == null || (!files.isEmpty() && folderOptions.given())) {
      throw new ParameterException(
          spec.commandLine(),
          "Give an exercise and a file, or a folder and its options, or --batch.");
    }
    if (files.isEmpty()
        && !new File(subject).isDirectory()
        && !(folderOptions.takesZip() && ZipArchive.isZip(subject))) {
      throw new UserFacingException(
          subject + " is not a folder. To grade one answer, give the exercise and then the file.");
    }
    try (Workshop workshop = course.open().seeded(Objects.requireNonNullElse(seed, 0L))) {
      List<Verdict> verdicts =
          files.isEmpty()
              ? folderOptions.grade(Path.of(subject), workshop, out, err)
              : List.of(gradeOne(workshop, subject, files, out));
      warnWithoutBubblewrap(workshop, err);
      return exitCode(verdicts);
    }
  }

  private static Verdict gradeOne(
      Workshop workshop, String exercise, List<Path> files, PrintWriter out) {
    Verdict verdict;
    try {
      verdict =
          workshop.grade(
              exercise,
              AnswerFolder.read(files, workshop.folder().exercise(exercise).exercise().format()));
    } catch (IOException e) {
      throw new UserFacingException(String.valueOf(e.getMessage()), e);
    }
    if (verdict.status() == Status.ERROR) {
      throw new UserFacingException(verdict.feedback());
    }
    out.println(VerdictText.of(verdict));
    return verdict;
  }

  /** Comes last, because only a worker's start shows whether bubblewrap works. */
  private static void warnWithoutBubblewrap(Workshop workshop, PrintWriter err) {
    workshop
        .withoutBubblewrap()
        .ifPresent(
            why -> err.println("Warning: the sandbox is running without its outer layer. " + why));
  }

  private static JsonObject reply(Workshop workshop, BatchLine line) {
    String fault = line.fault();
    return JsonLines.verdict(
        line.id(),
        fault == null
            ? workshop.seeded(line.seed()).grade(line.exercise(), line.answer())
            : Verdict.of(Status.ERROR, fault));
  }

  private static int exitCode(List<Verdict> verdicts) {
    return verdicts.stream()
        .mapToInt(
            verdict ->
                switch (verdict.status()) {
                  case CORRECT -> 0;
                  case INCORRECT, LIMIT, INVALID -> 1;
                  case UNSUPPORTED, ERROR, RECEIVED -> RootCommand.EXIT_ERROR;
                })
        .max()
        .orElse(RootCommand.EXIT_ERROR);
  }
}
