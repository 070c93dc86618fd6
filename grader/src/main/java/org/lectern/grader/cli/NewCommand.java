package org.lectern.grader.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.lectern.grader.author.create.Skeleton;
import org.lectern.grader.course.ExerciseFormat;
import org.lectern.grader.course.FileLocation;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.text.UserFacingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a new course, lesson or exercise from a template. */
@Command(
    name = "new",
    description =
        "Writes a course, a lesson or an exercise that works as it is, for you to rewrite.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class NewCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private CourseOption course;

  @Parameters(index = "0", paramLabel = "course|lesson|exercise", description = "What to write.")
  private String what;

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "The course's folder, the lesson as chapter/lesson, or the exercise's id.")
  private String name;

  @CommandLine.Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "The kind of exercise. Default: sql.")
  private String kind = "sql";

  @Override
  public void run() {
    try {
      spec.commandLine().getOut().println(write());
    } catch (AccessDeniedException e) {
      throw new UserFacingException(e.getFile() + ": permission to write here is denied.", e);
    } catch (IOException | InvalidPathException e) {
      throw new UserFacingException(String.valueOf(e.getMessage()), e);
    }
  }

  private String write() throws IOException {
    return switch (what) {
      case "course" -> {
        new Skeleton(Path.of(name)).course();
        yield "Wrote a course in "
            + name
            + ". See it with: lectern serve --course "
            + (name.contains(" ") ? '"' + name + '"' : name);
      }
      case "lesson" ->
          "Wrote " + new Skeleton(course.folder()).lesson(name) + ", and listed it in course.yml.";
      case "exercise" ->
          "Wrote "
              + new Skeleton(course.folder())
                  .exercise(
                      name,
                      ExerciseFormat.find(
                          Kinds.ALL,
                          kind,
                          WrittenOptions.NONE,
                          new FileLocation(Path.of("--kind"), 0)))
              + ". Place it in a lesson with this paragraph:\n\n"
              + Skeleton.link(name);
      default ->
          throw new ParameterException(
              spec.commandLine(),
              "Lectern writes a course, a lesson or an exercise, not \"" + what + "\".");
    };
  }
}
