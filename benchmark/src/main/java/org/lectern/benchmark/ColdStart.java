package org.lectern.benchmark;

import java.io.IOException;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;

/** The first verdict from a new command line, beside {@code jshell} on the same code. */
final class ColdStart {
  private static final int RUNS = 7;

  private ColdStart() {}

  static void measure(Course course, Scratch scratch) throws IOException, InterruptedException {
    Exercise method =
        TimedAnswer.assignment(
                course,
                entry ->
                    Batches.sort(entry).equals("java")
                        && entry.writtenOptions().first("compare") != null,
                1)
            .get(0)
            .exercise();
    Exercise query =
        TimedAnswer.assignment(course, entry -> Batches.sort(entry).equals("sql query"), 1)
            .get(0)
            .exercise();
    String javaFile = scratch.file("answer.jsh", method.solution()).toString();
    String sqlFile = scratch.file("answer.sql", query.solution()).toString();
    String script = scratch.file("script.jsh", method.solution() + "\n/exit\n").toString();
    double[][] times = new double[3][RUNS];
    for (int run = 0; run < RUNS; run++) {
      times[0][run] = scratch.seconds(Scratch.jdkTool("jshell"), "-s", script);
      times[1][run] = scratch.seconds("./lectern", "grade", method.id(), javaFile);
      times[2][run] = scratch.seconds("./lectern", "grade", query.id(), sqlFile);
    }
    double jshell = Baselines.median(times[0]);
    double java = Baselines.median(times[1]);
    System.out.printf(
        "first verdict: Java %.2f s, SQL %.2f s; jshell: %.2f s; Java takes %.2f times as long%n",
        java, Baselines.median(times[2]), jshell, java / jshell);
  }
}
