package org.lectern.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import org.lectern.grader.course.Course;

/**
 * How the time of an instructor's pages grows from 200 learners to 2,000, each in its own store.
 */
final class GradebookTiming {
  private static final int SMALL = 200;
  private static final int LARGE = 2000;
  private static final int RUNS = 7;
  private static final List<String> PAGES = List.of("gradebook", "gradebook.csv", "insights");

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .build();
  private final Course course;
  private final Scratch scratch;

  GradebookTiming(Course course, Scratch scratch) {
    this.course = course;
    this.scratch = scratch;
  }

  void measure() throws IOException, InterruptedException {
    double[] small = seconds(SMALL);
    double[] large = seconds(LARGE);
    for (int page = 0; page < PAGES.size(); page++) {
      System.out.printf(
          "%s: %.0f ms for %d learners, %.0f ms for %d; %.1f times as long for %d times the size%n",
          PAGES.get(page),
          small[page] * 1000,
          SMALL,
          large[page] * 1000,
          LARGE,
          large[page] / small[page],
          LARGE / SMALL);
    }
  }

  private double[] seconds(int learners) throws IOException, InterruptedException {
    Path data = scratch.folder();
    Process server = serve(data);
    try {
      becomeTheOwner(announced(server, "first instructor, open (\\S+)"));
    } finally {
      stop(server);
    }
    try {
      int answers = Cohort.write(data, learners, List.copyOf(course.exercises().keySet()));
      System.out.printf(
          "%d learners, %d assignments of %d tasks, %d answers%n",
          learners, Cohort.ASSIGNMENTS, Cohort.TASKS, answers);
    } catch (SQLException e) {
      throw new IOException(e);
    }
    server = serve(data);
    try {
      URI site = announced(server, "Lectern is at (\\S+)");
      double[] medians = new double[PAGES.size()];
      for (int page = 0; page < PAGES.size(); page++) {
        medians[page] = median(site.resolve("classes/1/" + PAGES.get(page)), learners);
      }
      return medians;
    } finally {
      stop(server);
    }
  }

  /** Both sizes warm up on as many rows, or the small one would look slow and the ratio good. */
  private double median(URI page, int learners) throws IOException, InterruptedException {
    for (int rows = 0; rows < 2 * LARGE; rows += learners) {
      send(HttpRequest.newBuilder(page), 200);
    }
    double[] times = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      send(HttpRequest.newBuilder(page), 200);
      times[run] = (System.nanoTime() - start) / 1e9;
    }
    return Baselines.median(times);
  }

  private void becomeTheOwner(URI link) throws IOException, InterruptedException {
    String page = send(HttpRequest.newBuilder(link), 200);
    String csrf = Learner.CSRF.matcher(page).results().findFirst().orElseThrow().group(1);
    String form = "name=Ada&email=ada%40example.edu&password=a+few+good+words&csrf=" + csrf;
    send(
        HttpRequest.newBuilder(link)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form)),
        303);
  }

  private String send(HttpRequest.Builder request, int expected)
      throws IOException, InterruptedException {
    HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (reply.statusCode() != expected) {
      throw new IOException(reply.uri() + " gave status " + reply.statusCode());
    }
    return reply.body();
  }

  private static Process serve(Path data) throws IOException {
    return new ProcessBuilder("./lectern", "serve", "--port", "0", "--data", data.toString())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static URI announced(Process server, String regex) {
    return server
        .inputReader(UTF_8)
        .lines()
        .flatMap(line -> Pattern.compile(regex).matcher(line).results())
        .map(found -> URI.create(found.group(1)))
        .findFirst()
        .orElseThrow();
  }

  private static void stop(Process server) throws InterruptedException {
    server.destroy();
    server.waitFor();
  }
}
