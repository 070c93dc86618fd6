package org.lectern.grader.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.author.create.ProjectImport;
import org.lectern.grader.author.create.Skeleton;
import org.lectern.grader.course.ExerciseFormat;
import org.lectern.grader.course.FileLocation;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.text.UserFacingException;
import org.lectern.grader.text.VisibleText;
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
        "Writes a course, a lesson or an exercise that works as it is, for you to rewrite.",
    footer = "%nWith --from, it exits with 1 if the exercise was written but cannot work as it is.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class NewCommand implements Callable<Integer> {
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
  private @Nullable String kind;

  @CommandLine.Option(
      names = "--project",
      description = "Make the exercise a Java project, with several files and JUnit test classes.")
  private boolean project;

  @CommandLine.Option(
      names = "--from",
      paramLabel = "PROJECT",
      description = "Make the exercise from this Maven or Gradle folder. Its build is not run.")
  private @Nullable Path from;

  @CommandLine.Option(
      names = "--dialect",
      paramLabel = "DIALECT",
      description =
          "The exercise's SQL: mariadb, mysql or derby. With --kind java, the exercise uses JDBC.")
  private @Nullable String dialect;

  @Override
  public Integer call() {
    if ((project || from != null)
        && (!what.equals("exercise") || (kind != null && !kind.equalsIgnoreCase("java")))) {
      throw new ParameterException(
          spec.commandLine(), "--project and --from are only for an exercise of the kind java.");
    }
    if (dialect != null && (project || from != null || !what.equals("exercise"))) {
      throw new ParameterException(
          spec.commandLine(), "--dialect is only for an exercise that is not a project.");
    }
    try {
      if (from != null) {
        return importProject(from);
      }
      spec.commandLine().getOut().println(write());
      return 0;
    } catch (AccessDeniedException e) {
      throw new UserFacingException(e.getFile() + ": permission to write here is denied.", e);
    } catch (IOException | InvalidPathException e) {
      throw new UserFacingException(String.valueOf(e.getMessage()), e);
    }
  }

  private int importProject(Path folder) throws IOException {
    ProjectImport taken = new ProjectImport(folder, Skeleton.title(name));
    PrintWriter out = spec.commandLine().getOut();
    Path written = new Skeleton(course.folder()).exercise(name, taken.files());
    taken.done().forEach(line -> out.println(VisibleText.of(line)));
    taken.losses().forEach(line -> out.println("Not taken: " + VisibleText.of(line)));
    out.println(
        "Prove that it works with: lectern check "
            + name
            + " --course "
            + quoted(course.folder().toString()));
    out.println(placing(written));
    return taken.isUsable() ? 0 : 1;
  }

  private String placing(Path exercise) {
    return "Wrote "
        + exercise
        + ". Place it in a lesson with this paragraph:\n\n"
        + Skeleton.link(name);
  }

  private static String quoted(String path) {
    return path.isEmpty() ? "." : path.contains(" ") ? '"' + path + '"' : path;
  }

  private String write() throws IOException {
    return switch (what) {
      case "course" -> {
        new Skeleton(Path.of(name)).course();
        yield "Wrote a course in " + name + ". See it with: lectern serve --course " + quoted(name);
      }
      case "lesson" ->
          "Wrote " + new Skeleton(course.folder()).lesson(name) + ", and listed it in course.yml.";
      case "exercise" -> placing(exercise());
      default ->
          throw new ParameterException(
              spec.commandLine(),
              "Lectern writes a course, a lesson or an exercise, not \"" + what + "\".");
    };
  }

  private Path exercise() throws IOException {
    Skeleton skeleton = new Skeleton(course.folder());
    if (project) {
      return skeleton.project(name);
    }
    Kind chosen =
        ExerciseFormat.find(
            Kinds.ALL,
            kind == null ? "sql" : kind,
            WrittenOptions.NONE,
            new FileLocation(Path.of("--kind"), 0));
    if (dialect == null) {
      return skeleton.exercise(name, chosen);
    }
    String word = dialect;
    return skeleton.exercise(
        name,
        chosen,
        SqlDialect.named(word)
            .orElseThrow(() -> new IOException("--dialect: " + SqlDialect.unknown(word))));
  }
}
