package org.lectern.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import jdk.jfr.Recording;
import org.lectern.grader.course.Course;
import org.lectern.grader.sandbox.JudgeCache;

/** A worker's work, done in this process, where Flight Recorder can see it. */
final class Profile {
  private static final Path RECORDING = Path.of("benchmark", "target", "verdicts.jfr");
  private static final int TO_WARM_UP = 400;
  private static final int RECORDED = 1000;

  private final JudgeCache judges = new JudgeCache();

  void measure(Course course) throws IOException {
    List<TimedAnswer> answers = TimedAnswer.draw(TimedAnswer.mix(course), TO_WARM_UP + RECORDED);
    grade(answers.subList(0, TO_WARM_UP));
    try (Recording recording = new Recording()) {
      recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(5));
      recording.enable("jdk.GarbageCollection");
      recording.start();
      Map<String, LongSummaryStatistics> nanos = grade(answers.subList(TO_WARM_UP, answers.size()));
      recording.dump(RECORDING);
      double all = nanos.values().stream().mapToLong(LongSummaryStatistics::getSum).sum();
      nanos.forEach(
          (exercise, times) ->
              System.out.printf(
                  "%s: %.1f ms a verdict, %.0f%% of the time%n",
                  exercise, times.getAverage() / 1e6, 100 * times.getSum() / all));
      System.out.printf(
          "%.1f ms a verdict in all; recorded in %s%n", all / 1e6 / RECORDED, RECORDING);
    }
  }

  private Map<String, LongSummaryStatistics> grade(List<TimedAnswer> answers) throws IOException {
    Map<String, LongSummaryStatistics> nanos = new TreeMap<>();
    for (TimedAnswer answer : answers) {
      long start = System.nanoTime();
      String status = judges.of(answer.exercise()).grade(answer.code()).status().word();
      nanos
          .computeIfAbsent(answer.exercise().id(), id -> new LongSummaryStatistics())
          .accept(System.nanoTime() - start);
      if (!status.equals(answer.expectedStatus())) {
        throw new IOException("An unexpected verdict on " + answer.exercise().id() + ": " + status);
      }
    }
    return nanos;
  }
}
