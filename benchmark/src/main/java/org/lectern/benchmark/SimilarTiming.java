package org.lectern.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.lectern.grader.course.Course;

/** {@code lectern similar} on 50 learners and on 500. In each class, one has copied another. */
final class SimilarTiming {
  private static final int RUNS = 3;
  private static final int LINES = 150;

  private SimilarTiming() {}

  static void measure(Course course, Scratch scratch) throws IOException, InterruptedException {
    List<String> lines =
        course.exercises().values().stream()
            .filter(entry -> entry.exercise().format().extension().equals(".jsh"))
            .flatMap(entry -> entry.exercise().solution().lines())
            .filter(line -> !line.isBlank() && !line.contains("/*") && !line.contains("\"\"\""))
            .toList();
    double few = seconds(50, lines, scratch);
    double many = seconds(500, lines, scratch);
    System.out.printf(
        "similar: 50 learners %.2f s, 500 learners %.2f s; %.1f times as long%n",
        few, many, many / few);
  }

  /** A third of each answer is the same for all. The rest is passages of the course's solutions. */
  private static double seconds(int learners, List<String> lines, Scratch scratch)
      throws IOException, InterruptedException {
    Path folder = scratch.folder();
    for (int learner = 0; learner < learners; learner++) {
      Random random = new Random(learner == learners - 1 ? 0 : learner);
      List<String> answer = new ArrayList<>(lines.subList(0, LINES / 3));
      while (answer.size() < LINES) {
        int start = random.nextInt(lines.size() - 5);
        answer.addAll(lines.subList(start, start + 5));
      }
      Files.write(
          Files.createDirectory(folder.resolve("learner" + learner)).resolve("Main.java"), answer);
    }
    double[] times = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      Scratch.Run done =
          scratch.run(new ProcessBuilder("./lectern", "similar", folder.toString()), false);
      if (!Files.readAllLines(done.output())
          .get(0)
          .contains("learner0 and learner" + (learners - 1))) {
        throw new IOException("The copy is not the first pair.");
      }
      times[run] = done.seconds();
    }
    return Baselines.median(times);
  }
}
