package org.lectern.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.submission.AnswerFolder;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.UserFacingException;
import org.lectern.grader.workshop.EarlierSteps;
import org.lectern.grader.workshop.Workshop;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes an exercise as a project of its own. */
@Command(
    name = "export",
    description =
        "Writes an exercise as a Maven project that needs no Lectern, with its starter as the code.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ExportCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private CourseOption course;

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "N",
      description = "The variant: 0 is the first, and the default.")
  private long seed;

  @Parameters(index = "0", paramLabel = "EXERCISE", description = "The exercise's id.")
  private String id;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "Your answer, in place of the starter.")
  private List<Path> answer = List.of();

  @CommandLine.Option(
      names = "--into",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder.")
  private Path folder;

  @CommandLine.Option(
      names = "--solution",
      description = "Use the solution in place of the starter.")
  private boolean solution;

  @Override
  public void run() {
    if (solution && !answer.isEmpty()) {
      throw new CommandLine.ParameterException(
          spec.commandLine(), "Give a file or --solution, not both.");
    }
    String[] present = folder.toFile().list();
    if (Files.exists(folder) && (present == null || present.length > 0)) {
      throw new UserFacingException(
          folder + " is not an empty folder. Name a new one, so that nothing is overwritten.");
    }
    try (Workshop workshop = course.open()) {
      ExportedProject project = export(workshop);
      if (project.failure() != null) {
        throw new UserFacingException(project.failure().message());
      }
      project.writeTo(folder);
    } catch (IOException e) {
      throw new UserFacingException("The project could not be exported: " + e.getMessage(), e);
    }
    spec.commandLine().getOut().println("Wrote " + folder + ". Its README.md says how to run it.");
  }

  private ExportedProject export(Workshop workshop) throws IOException {
    ExerciseEntry first = workshop.folder().exercise(id);
    ExerciseEntry entry = first.in(first.variants().ofSeed(seed));
    Exercise exercise = entry.exercise();
    AnswerFiles code =
        solution
            ? exercise.solutionFiles()
            : answer.isEmpty()
                ? entry.starterFiles()
                : AnswerFolder.read(answer, exercise.format());
    Set<String> secret =
        solution || exercise.files().builtOn().isEmpty()
            ? Set.of()
            : workshop.course().privateExercises();
    EarlierSteps earlier =
        EarlierSteps.of(
            exercise,
            code.joined(),
            workshop.folder()::exercise,
            step -> Optional.empty(),
            step -> secret.contains(step.id()) ? Optional.of(step.starter()) : Optional.empty());
    return workshop.export(
        earlier.setting(),
        new ExportOrder(entry.title(), entry.task(), code, true, earlier.notes()));
  }
}
