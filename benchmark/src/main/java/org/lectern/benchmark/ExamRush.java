package org.lectern.benchmark;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;

/**
 * A class starts an exam in the same ten seconds, types, and submits one task in its last ten. The
 * other task stays a draft, which becomes right only in those last seconds.
 */
final class ExamRush {
  private static final long RUSH_MILLIS = 10_000;

  /** The last learner sends this long before the end. */
  private static final long MARGIN_MILLIS = 500;

  /** As often as the exam's page saves. */
  private static final long DRAFT_MILLIS = 2000;

  private static final Duration GRADING_PATIENCE = Duration.ofMinutes(5);

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Scratch scratch;
  private final Exercise submitted;
  private final Exercise drafted;
  private final AtomicInteger failures = new AtomicInteger();
  private final Queue<Double> starts = new ConcurrentLinkedQueue<>();
  private final Queue<Double> drafts = new ConcurrentLinkedQueue<>();
  private final Queue<Double> answers = new ConcurrentLinkedQueue<>();
  private final List<CompletableFuture<Void>> requests = new ArrayList<>();

  ExamRush(Course course, Scratch scratch) {
    this.scratch = scratch;
    submitted = first(course, "sql");
    drafted = first(course, "java");
  }

  void measure(int count) throws IOException, InterruptedException {
    double javac = new Baselines(scratch).javac();
    try (Service server =
        new Service(
            scratch,
            new ProcessBuilder(
                "./lectern", "serve", "--port", "0", "--data", scratch.folder().toString()))) {
      URI site = URI.create(server.await("Lectern is at (\\S+)"));
      FormClient instructor =
          new FormClient(client, site)
              .register(server.await("first instructor, open (\\S+)"), "ada");
      String room = instructor.submit("classes", "name", "Databases", "zone", "UTC");
      List<FormClient> learners =
          enrol(site, instructor.get(room + "/learners").join().body(), count);
      Instant lastMinute = Instant.now().plusSeconds(40).truncatedTo(ChronoUnit.MINUTES);
      String exam =
          instructor.submit(
              room + "/assignments/new",
              "title",
              "Final",
              "exam",
              "on",
              "examCode",
              "fern",
              "opens",
              local(lastMinute.minusSeconds(3600)),
              "due",
              local(lastMinute),
              "item",
              "EXERCISE:" + submitted.id(),
              "item",
              "EXERCISE:" + drafted.id());
      long end = lastMinute.plusSeconds(60).toEpochMilli();
      sit(learners, exam, end);
      long full = awaitFullMarks(instructor, exam, count);
      double graded = (System.currentTimeMillis() - end) / 1000.0;
      long stored = learners.stream().mapToLong(ExamRush::storedAnswers).sum();
      System.out.printf(
          "exam of %d learners: %d requests failed, %d of %d answers stored, %d learners with full points and none late; all graded %.0f s after the end%n",
          count, failures.get(), stored, 2 * count, full, graded);
      System.out.printf(
          "95%% within: start %s, draft %s, submit %s; one javac: %.0f ms%n",
          slow(starts, javac), slow(drafts, javac), slow(answers, javac), javac * 1000);
      if (failures.get() > 0 || stored != 2L * count || full != count) {
        throw new IOException("The exam lost work, or counted it late.");
      }
    }
  }

  private List<FormClient> enrol(URI site, String learnersPage, int count) {
    String code =
        Pattern.compile("join\\?code=([\\w-]+)")
            .matcher(learnersPage)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    List<FormClient> learners =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(
                number -> new FormClient(client, site).register("sign-up", "learner" + number))
            .toList();
    learners.forEach(learner -> learner.submit("classes/join", "code", code));
    return learners;
  }

  /** Sends on a fixed timetable and times from it, so that a slow server cannot ease its load. */
  private void sit(List<FormClient> learners, String exam, long end) {
    long begin = System.currentTimeMillis();
    String page = exam.substring(exam.lastIndexOf('/') + 1);
    for (int i = 0; i < learners.size(); i++) {
      FormClient learner = learners.get(i);
      long start = begin + i * RUSH_MILLIS / learners.size();
      long last = end - RUSH_MILLIS + i * (RUSH_MILLIS - MARGIN_MILLIS) / learners.size();
      String mark = "/* " + i + " */\n";
      CompletableFuture<Void> started =
          at(
              start,
              starts,
              () ->
                  learner
                      .post(exam + "/start", "code", "fern")
                      .thenCompose(reply -> learner.get(exam)),
              "data-exam");
      // Like the page, a learner saves one draft at a time, and only after the start.
      CompletableFuture<Void> typing = started;
      for (long time = start + DRAFT_MILLIS; time < last; time += DRAFT_MILLIS) {
        long due = time;
        typing =
            typing.thenCompose(
                done ->
                    System.currentTimeMillis() > due + DRAFT_MILLIS
                        ? CompletableFuture.completedFuture(null)
                        : at(
                            due,
                            drafts,
                            () ->
                                learner.post(
                                    exam + "/draft", "exercise", drafted.id(), "code", "// " + due),
                            "data-left"));
      }
      requests.add(
          typing.thenCompose(
              done ->
                  at(
                      last,
                      drafts,
                      () ->
                          learner.post(
                              exam + "/draft",
                              "exercise",
                              drafted.id(),
                              "code",
                              mark + drafted.solution()),
                      "data-left")));
      requests.add(
          at(
              last,
              answers,
              () ->
                  learner.post(
                      "submit",
                      "assignment",
                      page,
                      "exercise",
                      submitted.id(),
                      "code",
                      mark + submitted.solution()),
              "data-status=\"withheld\""));
    }
    requests.forEach(CompletableFuture::join);
  }

  /** Makes a request at a time. It fails unless its reply holds {@code expected}. */
  private CompletableFuture<Void> at(
      long due,
      Queue<Double> seconds,
      Supplier<CompletableFuture<HttpResponse<String>>> request,
      String expected) {
    return CompletableFuture.supplyAsync(
            request,
            CompletableFuture.delayedExecutor(
                due - System.currentTimeMillis(), TimeUnit.MILLISECONDS))
        .thenCompose(reply -> reply)
        .handle((reply, thrown) -> thrown == null && reply.body().contains(expected))
        .thenAccept(
            served -> {
              failures.addAndGet(served ? 0 : 1);
              seconds.add((System.currentTimeMillis() - due) / 1000.0);
            });
  }

  /** Counts the rows of the CSV that have 5 points for each task, 10 in all, and no day late. */
  private static long awaitFullMarks(FormClient instructor, String exam, int count)
      throws InterruptedException {
    Instant giveUp = Instant.now().plus(GRADING_PATIENCE);
    long full = 0;
    while (full < count && Instant.now().isBefore(giveUp)) {
      Thread.sleep(1000);
      full =
          instructor
              .get(exam + "/scores.csv")
              .join()
              .body()
              .lines()
              .filter(row -> row.contains(",5,5,10,0"))
              .count();
    }
    return full;
  }

  private static long storedAnswers(FormClient learner) {
    return JsonParser.parseString(learner.get("account/export").join().body())
        .getAsJsonObject()
        .getAsJsonArray("answers")
        .size();
  }

  private static String slow(Queue<Double> seconds, double javac) {
    double[] sorted = seconds.stream().mapToDouble(each -> each).sorted().toArray();
    double slow = sorted[(int) Math.ceil(sorted.length * 0.95) - 1];
    return "%.0f ms (%.2f of javac)".formatted(slow * 1000, slow / javac);
  }

  private static Exercise first(Course course, String kind) {
    return TimedAnswer.assignment(course, entry -> entry.exercise().format().name().equals(kind), 1)
        .get(0)
        .exercise();
  }

  private static String local(Instant moment) {
    return LocalDateTime.ofInstant(moment, ZoneOffset.UTC).toString();
  }
}
