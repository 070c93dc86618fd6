package org.lectern.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.author.create.Skeleton;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.jvm.guard.ExerciseResources;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;

/** Times a warm verdict on a project, beside {@code javac} and JUnit's console launcher. */
record ProjectVerdicts(Scratch scratch) {
  private static final int EXERCISES = 5;
  private static final int SHORT = 200;
  private static final int LONG = 600;
  private static final int BUILDS = 10;
  private static final String LAUNCHER = "benchmark/target/junit-console.jar";

  /** Uses the course's projects, or else the one that {@code lectern new} writes. */
  void measure(Course course) throws IOException, InterruptedException {
    Path folder = course.folder();
    List<Exercise> projects =
        course.exercises().values().stream()
            .map(ExerciseEntry::exercise)
            .filter(
                exercise ->
                    exercise.isProject()
                        && exercise.database().schema() == null
                        && !exercise.files().project().tests().isBlank())
            .limit(EXERCISES)
            .toList();
    if (projects.isEmpty()) {
      folder = scratch.folder();
      new Skeleton(folder).project("beds");
      projects = List.of(new CourseFolder(folder, Kinds.ALL).exercise("beds").exercise());
    }
    List<Baselines.Job> builds = new ArrayList<>();
    for (int i = 0; i < BUILDS; i++) {
      builds.add(build(projects.get(i % projects.size())));
    }
    double plain = Baselines.secondsEach(builds);
    for (boolean recompiled : List.of(false, true)) {
      double each =
          (grade(folder, projects, LONG, recompiled) - grade(folder, projects, SHORT, recompiled))
              / (LONG - SHORT);
      System.out.printf(
          "java project%s: %.1f ms a verdict; javac and JUnit's console launcher: %.0f ms; %.1f times faster%n",
          recompiled ? ", with new signatures in each answer" : "",
          each * 1000,
          plain * 1000,
          plain / each);
    }
  }

  /** Compiles the solution with its tests, and runs them. */
  private Baselines.Job build(Exercise exercise) throws IOException {
    Path home = scratch.folder();
    ProjectFiles project = exercise.files().project();
    String libraries =
        Stream.of(
                Path.of(LAUNCHER).toAbsolutePath().toString(),
                jar(org.assertj.core.api.Assertions.class),
                jar(net.bytebuddy.ByteBuddy.class),
                jar(org.hamcrest.Matcher.class))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> javac =
        new ArrayList<>(
            List.of(
                Scratch.jdkTool("javac"),
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                libraries,
                "-d",
                "classes"));
    for (AnswerFiles part :
        List.of(project.solution(), project.given(), project.tests(), project.hiddenTests())) {
      for (Map.Entry<String, String> file : part.files().entrySet()) {
        javac.add(
            ExerciseResources.write(home.resolve(file.getKey()), file.getValue().getBytes(UTF_8))
                .toString());
      }
    }
    project
        .resources()
        .forEach((path, bytes) -> ExerciseResources.write(home.resolve(path), bytes));
    String classPath =
        String.join(
            File.pathSeparator,
            libraries,
            "classes",
            ProjectFiles.RESOURCES,
            ProjectFiles.TEST_RESOURCES,
            ProjectFiles.HIDDEN_RESOURCES);
    return () -> {
      scratch.run(new ProcessBuilder(javac).directory(home.toFile()), false);
      scratch.run(
          new ProcessBuilder(
                  Scratch.jdkTool("java"),
                  "-ea",
                  "-cp",
                  classPath,
                  "org.junit.platform.console.ConsoleLauncher",
                  "execute",
                  "--scan-class-path",
                  "classes",
                  "--include-engine",
                  "junit-jupiter",
                  "--fail-if-no-tests")
              .directory(home.toFile()),
          false);
    };
  }

  private static String jar(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }

  /** Grades the solutions, which run every test to its end. Fails unless each is correct. */
  private double grade(Path course, List<Exercise> projects, int count, boolean recompiled)
      throws IOException, InterruptedException {
    Gson gson = new Gson();
    StringBuilder lines = new StringBuilder();
    for (int number = 0; number < count; number++) {
      Exercise exercise = projects.get(number % projects.size());
      // Tests can always see a member called close, so each value of it has them compiled again.
      String addition =
          recompiled ? "; public static final int close = " + number + ";" : "/* " + number + " */";
      Map<String, String> files = new TreeMap<>(exercise.solutionFiles().files());
      files.replaceAll(
          (path, text) ->
              new StringBuilder(text)
                  .insert(JavaOutline.of(text).code().lastIndexOf('}'), addition)
                  .toString());
      lines.append(gson.toJson(Map.of("exercise", exercise.id(), "files", files))).append('\n');
    }
    Scratch.Run run =
        scratch.run(
            new ProcessBuilder(
                "./lectern",
                "grade",
                "--course",
                course.toString(),
                "--batch",
                scratch.file("batch", lines.toString()).toString()),
            false);
    for (String reply : Files.readAllLines(run.output())) {
      if (!reply.contains("\"status\":\"correct\"")) {
        throw new IOException("An unexpected verdict: " + reply);
      }
    }
    return run.seconds();
  }
}
