package org.lectern.grader.kind.java;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.text.AnswerFiles;

/** Judges for tests. They share one compiler, as they would in a worker. */
public final class Judges {
  static final JudgeFactory KIND = new JavaKind().start();

  private Judges() {}

  static Judge of(Map<String, List<String>> options, String solution, String tests) {
    return KIND.prepare(
        new Exercise(
            "test",
            Kinds.named("java"),
            new WrittenOptions(options).readBy(Kinds.named("java")),
            solution,
            ExerciseFiles.of(Map.of("tests.jsh", tests)),
            List.of(),
            17));
  }

  /** A project's files, from their paths in an exercise's folder. */
  static ProjectFiles project(Map<String, String> files) {
    Function<String, AnswerFiles> in =
        folder ->
            new AnswerFiles(
                files.keySet().stream()
                    .filter(path -> path.startsWith(folder))
                    .collect(
                        Collectors.toMap(path -> path.substring(folder.length()), files::get)));
    return new ProjectFiles(
        in.apply(ProjectFiles.SOLUTION),
        in.apply(ProjectFiles.GIVEN),
        in.apply(ProjectFiles.TESTS),
        in.apply(ProjectFiles.HIDDEN_TESTS),
        files.keySet().stream()
            .filter(path -> path.contains("/resources/"))
            .collect(
                Collectors.toMap(
                    path -> path,
                    path -> Base64.getEncoder().encodeToString(files.get(path).getBytes(UTF_8)))));
  }

  static Judge ofProject(Map<String, String> files) {
    ProjectFiles project = project(files);
    return KIND.prepare(
        new Exercise(
            "test",
            Kinds.named("java"),
            WrittenOptions.NONE.readBy(Kinds.named("java")),
            project.solution().joined(),
            ExerciseFiles.NONE.withProject(project),
            List.of(),
            17));
  }

  static Judge comparing(String method, String solution) {
    return of(Map.of("compare", List.of(method)), solution, "");
  }

  /** The judge of a lesson's examples. */
  public static Judge ofExamples() {
    return of(Map.of(), "", "");
  }
}
