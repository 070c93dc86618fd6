package org.lectern.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.kind.registry.Kinds;

/** Runs the parts named on the command line, or all of them. */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of(
          "verdicts",
          "projects",
          "cold",
          "load=300",
          "load=1000",
          "exam=300",
          "flat",
          "gradebook",
          "similar",
          "queue=1000",
          "profile");

  private Benchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts = args.length == 0 ? PARTS : List.of(args);
    if (!parts.stream()
        .allMatch(
            part ->
                part.matches(
                    "sakila=.+|verdicts|projects|derby|cold|flat|gradebook|similar|profile|(load|exam|queue)=[1-9]\\d{0,3}"))) {
      System.err.println("The parts are: " + String.join(" ", PARTS) + " derby sakila=FOLDER");
      System.exit(2);
    }
    Course course = new CourseFolder(Path.of("."), Kinds.ALL).course();
    System.out.printf(
        "%d cores, JDK %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
    try (Scratch scratch = new Scratch()) {
      for (String part : parts) {
        if (part.startsWith("sakila=")) {
          new SakilaHomework(scratch).measure(Path.of(part.substring("sakila=".length())));
          continue;
        }
        switch (part) {
          case "verdicts" -> new Batches(course, scratch).verdicts();
          case "projects" -> new ProjectVerdicts(scratch).measure(course);
          case "derby" -> new Batches(course, scratch).derby();
          case "flat" -> new Batches(course, scratch).flatness();
          case "cold" -> ColdStart.measure(course, scratch);
          case "gradebook" -> new GradebookTiming(course, scratch).measure();
          case "similar" -> SimilarTiming.measure(course, scratch);
          case "profile" -> new Profile().measure(course);
          default -> {
            int count = Integer.parseInt(part.substring(part.indexOf('=') + 1));
            if (part.startsWith("queue")) {
              new Throughput(course, scratch, count).measure();
            } else if (part.startsWith("exam")) {
              new ExamRush(course, scratch).measure(count);
            } else {
              new Load(course, scratch).measure(count);
            }
          }
        }
      }
    }
  }
}
