package org.lectern.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.lectern.grader.course.Course;

/** Learners who each submit every ten seconds to a newly started server on loopback. */
record Load(Course course, Scratch scratch) {
  private static final int ROUNDS = 9;
  private static final long ROUND_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final Pattern ADDRESS = Pattern.compile("Lectern is at (\\S+)");

  void measure(int count) throws IOException, InterruptedException {
    double javac = new Baselines(scratch).javac();
    Process server =
        new ProcessBuilder(
                "./lectern", "serve", "--port", "0", "--data", scratch.folder().toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      URI site =
          server
              .inputReader(UTF_8)
              .lines()
              .flatMap(line -> ADDRESS.matcher(line).results())
              .map(found -> URI.create(found.group(1)))
              .findFirst()
              .orElseThrow();
      HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
      List<Learner> learners = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        learners.add(new Learner(client, site));
      }
      report(learners, server, javac);
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  /** Sends on a fixed timetable and times from it, so that a slow server cannot ease its load. */
  private void report(List<Learner> learners, Process server, double javac)
      throws InterruptedException {
    List<TimedAnswer> answers = TimedAnswer.draw(TimedAnswer.mix(course), learners.size() * ROUNDS);
    List<CompletableFuture<Double>> waits = new ArrayList<>();
    AtomicInteger failures = new AtomicInteger();
    long peak = 0;
    long start = System.nanoTime();
    for (int i = 0; i < answers.size(); i++) {
      long due = start + i * ROUND_NANOS / learners.size();
      TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
      waits.add(
          learners
              .get(i % learners.size())
              .submit(answers.get(i))
              .thenApply(
                  judged -> {
                    failures.addAndGet(judged ? 0 : 1);
                    return (System.nanoTime() - due) / 1e9;
                  }));
      if (i % Math.max(1, learners.size() / 10) == 0) {
        peak = Math.max(peak, Memory.megabytes(server));
      }
    }
    double[] seconds = waits.stream().mapToDouble(CompletableFuture::join).sorted().toArray();
    double slow = seconds[(int) Math.ceil(seconds.length * 0.95) - 1];
    System.out.printf(
        "%d learners: %d answers, %d failures, median %.0f ms, 95%% within %.0f ms, slowest %.0f ms; one javac: %.0f ms; 95%% within %.2f of it; %d MB at the peak%n",
        learners.size(),
        seconds.length,
        failures.get(),
        Baselines.median(seconds) * 1000,
        slow * 1000,
        seconds[seconds.length - 1] * 1000,
        javac * 1000,
        slow / javac,
        Math.max(peak, Memory.megabytes(server)));
  }
}
