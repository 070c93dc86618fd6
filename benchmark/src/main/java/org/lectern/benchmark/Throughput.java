package org.lectern.benchmark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.lectern.grader.course.Course;

/**
 * Verdicts a second from the single process, and from a web node and a worker node with PostgreSQL
 * and RabbitMQ, all on this machine. Both get the same answers as fast as they take them.
 */
final class Throughput {
  private static final int AT_ONCE = 8 * Runtime.getRuntime().availableProcessors();

  /** Enough that none passes the limit of 60 answers a minute. */
  private static final int ANSWERS_A_LEARNER = 20;

  private final Scratch scratch;
  private final List<TimedAnswer> warmUp;
  private final List<TimedAnswer> timed;
  private final String password = UUID.randomUUID().toString();

  Throughput(Course course, Scratch scratch, int count) {
    this.scratch = scratch;
    List<TimedAnswer> answers = TimedAnswer.draw(TimedAnswer.mix(course), 2 * count);
    warmUp = answers.subList(0, count);
    timed = answers.subList(count, 2 * count);
  }

  void measure() throws IOException, InterruptedException {
    double single;
    try (Service server = lectern("serve", "--port", "0", "--data", scratch.folder().toString())) {
      single = rate("single process", server, Map.of("server and workers", server));
    }
    List<String> ports = freePorts(4);
    String broker = "amqp://lectern:" + password + "@127.0.0.1:" + ports.get(1);
    String store =
        "jdbc:postgresql://127.0.0.1:"
            + ports.get(0)
            + "/postgres?user=lectern&password="
            + password;
    try (Service postgres = server("private-postgresql", ports.subList(0, 1));
        Service rabbit = server("private-rabbitmq", ports.subList(1, 4))) {
      postgres.await("(ready to accept connections)");
      rabbit.await("(Server startup complete)");
      try (Service worker = lectern("worker", "--broker", broker);
          Service web = lectern("serve", "--port", "0", "--database", store, "--broker", broker)) {
        worker.await("(Grading) ");
        double queued =
            rate(
                "queue",
                web,
                Map.of(
                    "web node",
                    web,
                    "worker node",
                    worker,
                    "PostgreSQL",
                    postgres,
                    "RabbitMQ",
                    rabbit));
        System.out.printf(
            "The queue keeps %.0f%% of the single process's rate.%n", 100 * queued / single);
      }
    }
  }

  private double rate(String name, Service web, Map<String, Service> parts)
      throws IOException, InterruptedException {
    URI site = URI.create(web.await("Lectern is at (\\S+) "));
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    List<Learner> learners = new ArrayList<>();
    while (learners.size() < Math.max(2 * AT_ONCE, timed.size() / ANSWERS_A_LEARNER)) {
      learners.add(new Learner(client, site));
    }
    send(warmUp, learners);
    Map<String, Duration> before = new HashMap<>();
    parts.forEach((part, service) -> before.put(part, service.processorTime()));
    long start = System.nanoTime();
    long verdicts = send(timed, learners);
    double rate = verdicts / ((System.nanoTime() - start) / 1e9);
    System.out.printf(
        "%s: %.1f verdicts a second, %d failures%n", name, rate, timed.size() - verdicts);
    new TreeMap<>(parts)
        .forEach(
            (part, service) ->
                System.out.printf(
                    "  %s: %.1f ms of processor a verdict, %d MB%n",
                    part,
                    service.processorTime().minus(before.get(part)).toNanos() / 1e6 / timed.size(),
                    service.megabytes()));
    return rate;
  }

  /** Gives how many got the verdict that they should. */
  private static long send(List<TimedAnswer> answers, List<Learner> learners)
      throws InterruptedException {
    Semaphore room = new Semaphore(AT_ONCE);
    List<CompletableFuture<Boolean>> replies = new ArrayList<>();
    for (TimedAnswer answer : answers) {
      room.acquire();
      Learner learner = learners.get(replies.size() % learners.size());
      replies.add(learner.submit(answer).whenComplete((judged, failure) -> room.release()));
    }
    return replies.stream().filter(CompletableFuture::join).count();
  }

  private Service lectern(String... arguments) throws IOException {
    ProcessBuilder command = new ProcessBuilder("./lectern");
    command.command().addAll(List.of(arguments));
    command.environment().keySet().removeAll(List.of("LECTERN_BROKER", "LECTERN_METRICS"));
    return new Service(scratch, command);
  }

  private Service server(String script, List<String> ports) throws IOException {
    Path folder = scratch.folder();
    // For root, PostgreSQL runs as another user, who must be able to reach its folder.
    Files.setPosixFilePermissions(folder.getParent(), PosixFilePermissions.fromString("rwx--x--x"));
    ProcessBuilder command = new ProcessBuilder(".ci/" + script, folder.toString());
    command.command().addAll(ports);
    command.environment().put("PASSWORD", password);
    return new Service(scratch, command);
  }

  private static List<String> freePorts(int count) throws IOException {
    try (ServerSocket held = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<String> free = count == 1 ? new ArrayList<>() : freePorts(count - 1);
      free.add(Integer.toString(held.getLocalPort()));
      return free;
    }
  }
}
