package org.lectern.benchmark;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.shared.JavaOptions;

/**
 * The time of a verdict in a batch: a long batch less a short one, so that start-up is left out.
 */
record Batches(Course course, Scratch scratch) {
  private static final int EXERCISES = 8;
  private static final int SHORT = 200;
  private static final int LONG = 1200;
  private static final String DERBY_QUERY = "derby query";

  void verdicts() throws IOException, InterruptedException {
    Baselines baselines = new Baselines(scratch);
    double plainJava = baselines.javacAndJava();
    for (String sort :
        course.exercises().values().stream()
            .filter(entry -> !entry.exercise().isProject())
            .map(Batches::sort)
            .distinct()
            .sorted()
            .toList()) {
      if (sort.equals("sql query")) {
        row(sort, "MariaDB on 200 datasets", baselines::mariaDb);
      } else if (sort.equals(DERBY_QUERY)) {
        derby();
      } else {
        row(sort, "javac and java", answers -> plainJava);
      }
    }
  }

  void derby() throws IOException, InterruptedException {
    row(
        DERBY_QUERY,
        "a plain Derby on 200 datasets",
        answers -> PlainDerby.seconds(answers, scratch));
  }

  private interface Baseline {
    double seconds(List<TimedAnswer> answers) throws IOException, InterruptedException;
  }

  private void row(String sort, String name, Baseline baseline)
      throws IOException, InterruptedException {
    List<TimedAnswer> answers =
        TimedAnswer.draw(
            TimedAnswer.assignment(course, entry -> sort(entry).equals(sort), EXERCISES), LONG);
    double each =
        (grade(answers).seconds() - grade(answers.subList(0, SHORT)).seconds()) / (LONG - SHORT);
    double plain = baseline.seconds(answers.subList(0, 40));
    System.out.printf(
        "%s: %.1f ms a verdict; %s: %.1f ms; %.1f times faster%n",
        sort, each * 1000, name, plain * 1000, plain / each);
  }

  void flatness() throws IOException, InterruptedException {
    List<TimedAnswer> answers = TimedAnswer.draw(TimedAnswer.mix(course), 20_000);
    double start = grade(answers.subList(0, SHORT)).seconds();
    for (int count : List.of(2000, 20_000)) {
      Scratch.Run run = grade(answers.subList(0, count));
      List<Long> memory = run.megabytes();
      System.out.printf(
          "%d answers: %.1f ms each, %d MB at the peak, %d MB in the first half%n",
          count,
          (run.seconds() - start) * 1000 / (count - SHORT),
          Collections.max(memory),
          Collections.max(memory.subList(0, memory.size() / 2)));
    }
  }

  /** Exercises whose verdicts take the same sort of work. */
  static String sort(ExerciseEntry entry) {
    Exercise exercise = entry.exercise();
    return switch (exercise.format().language()) {
      case "sql" ->
          (exercise.dialect() == SqlDialect.DERBY ? "derby" : "sql")
              + (exercise.solution().matches("(?is)(SELECT|WITH)\\b(?!.*\\bAGAINST\\b).*")
                  ? " query"
                  : " script");
      case "java" -> javaSort(exercise);
      case "javascript" -> javaScriptSort(exercise);
      default -> exercise.format().language();
    };
  }

  private static String javaScriptSort(Exercise exercise) {
    if (exercise.file("tests.js").contains("comparePage(")) {
      return "javascript page, compared";
    }
    return exercise.file("page.html").isEmpty() ? "javascript" : "javascript page";
  }

  private static String javaSort(Exercise exercise) {
    if (exercise.options(JavaOptions.class).requests() != null) {
      // Those with a database are the course's heaviest, and an average with the rest would hide
      // them.
      return exercise.usesSql()
          ? "java website with a database, compared"
          : "java website, compared";
    } else if (exercise.solution().contains("HttpServlet")) {
      return "java servlet";
    } else if (exercise.database().schema() != null) {
      return "java jdbc";
    }
    return exercise.solution().matches("(?s).*\\b(Files|FileChannel)\\..*") ? "java files" : "java";
  }

  /** Fails unless every verdict is the expected one, so that no time is won by judging badly. */
  private Scratch.Run grade(List<TimedAnswer> answers) throws IOException, InterruptedException {
    Gson gson = new Gson();
    String lines =
        answers.stream()
            .map(
                answer ->
                    gson.toJson(
                        Map.of(
                            "id",
                            answer.exercise().id(),
                            "exercise",
                            answer.exercise().id(),
                            "answer",
                            answer.code())))
            .collect(Collectors.joining("\n"));
    Scratch.Run run =
        scratch.run(
            new ProcessBuilder(
                "./lectern", "grade", "--batch", scratch.file("batch", lines).toString()),
            true);
    List<String> replies = Files.readAllLines(run.output());
    for (int i = 0; i < answers.size(); i++) {
      if (!JsonParser.parseString(replies.get(i))
          .getAsJsonObject()
          .get("status")
          .getAsString()
          .equals(answers.get(i).expectedStatus())) {
        throw new IOException("An unexpected verdict: " + replies.get(i));
      }
    }
    return run;
  }
}
