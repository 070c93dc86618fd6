package org.lectern.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.Workshop;

/** Twenty exercises on the Sakila sample database, graded by one worker. */
record SakilaHomework(Scratch scratch) {
  private static final Path HOMEWORK = Path.of("benchmark/sakila-homework.sql");
  private static final int ROUNDS = 3;

  /** {@code dump} is the folder that holds Sakila's two files. */
  void measure(Path dump) throws IOException, InterruptedException {
    Path course = scratch.folder();
    Path database = Files.createDirectories(course.resolve("exercises/databases/sakila"));
    for (String name : List.of("schema.sql", "data.sql")) {
      Files.copy(fileIn(dump, name), database.resolve(name));
    }
    List<Answer> answers = writeExercises(course.resolve("exercises"));
    double javac = new Baselines(scratch).javac();
    WorkerPool.Settings usual = WorkerPool.Settings.from(System.getenv());
    WorkerPool pool =
        new WorkerPool(new WorkerPool.Settings(1, usual.bubblewrap(), usual.answerTime()));
    try (Workshop workshop = Workshop.open(course, pool)) {
      double first = seconds(workshop, answers.get(0));
      answers.forEach(answer -> seconds(workshop, answer));
      double[] times =
          IntStream.range(0, ROUNDS * answers.size())
              .mapToDouble(turn -> seconds(workshop, answers.get(turn % answers.size())))
              .sorted()
              .toArray();
      double mean = Arrays.stream(times).average().orElseThrow();
      System.out.printf(
          "Sakila, %d answers: the first verdict %.1f s; warm: mean %.0f ms, median %.0f ms, slowest %.0f ms; one javac: %.0f ms; ratio of the mean %.2f; %d workers replaced%n",
          answers.size(),
          first,
          mean * 1000,
          Baselines.median(times) * 1000,
          times[times.length - 1] * 1000,
          javac * 1000,
          mean / javac,
          pool.restarts());
    }
  }

  private record Answer(String exercise, String code, Status expected) {}

  private static Path fileIn(Path dump, String ending) throws IOException {
    try (Stream<Path> files = Files.list(dump)) {
      return files
          .filter(file -> file.toString().endsWith(ending))
          .sorted()
          .findFirst()
          .orElseThrow(() -> new IOException(dump + " has no file whose name ends in " + ending));
    }
  }

  private static List<Answer> writeExercises(Path exercises) throws IOException {
    List<Answer> answers = new ArrayList<>();
    String id = "";
    for (String part : Files.readString(HOMEWORK).split("(?m)^(?=-- (exercise|right|wrong))")) {
      if (part.startsWith("-- exercise ")) {
        id = part.substring("-- exercise ".length(), part.indexOf('\n'));
        Path folder = Files.createDirectory(exercises.resolve(id));
        Files.writeString(
            folder.resolve("exercise.md"),
            "---\ntitle: %s\nkind: sql\ndatabase: sakila\n---\nSolve it.\n".formatted(id));
        Files.writeString(folder.resolve("solution.sql"), part);
      }
      if (!id.isEmpty()) {
        answers.add(
            new Answer(id, part, part.startsWith("-- wrong") ? Status.INCORRECT : Status.CORRECT));
      }
    }
    return answers;
  }

  /** Fails unless the verdict is the expected one, so that no time is won by judging badly. */
  private static double seconds(Workshop workshop, Answer answer) {
    long start = System.nanoTime();
    Verdict verdict = workshop.grade(answer.exercise(), answer.code());
    if (verdict.status() != answer.expected()) {
      throw new IllegalStateException(
          "An unexpected verdict on " + answer + ": " + verdict.feedback());
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
