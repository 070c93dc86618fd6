package org.lectern.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.Crowd;
import org.lectern.web.Guest;
import org.lectern.web.Launched;
import org.lectern.web.Patience;
import org.lectern.web.TestCourse;

/** Two web nodes behind nginx and two worker nodes, while one part after another fails. */
class ChaosIT {
  private static final int LEARNERS = 16;

  private final List<Launched> started = new ArrayList<>();
  private final PrivatePostgres postgres = PrivatePostgres.shared();
  private final PrivateRabbit rabbit = PrivateRabbit.shared();
  private final String database = postgres.newDatabase().jdbc();

  @TempDir Path folder;

  ChaosIT() throws Exception {}

  @AfterEach
  void endNodes() {
    started.forEach(Launched::kill);
  }

  @Test
  void everyAcknowledgedAnswerEndsWithOneVerdictAndLearnersOnlyEverWait() throws Exception {
    Launched doomedWorker = worker();
    Launched worker = worker();
    Launched doomedWeb = web(0);
    Launched web = web(0);
    int doomedPort = doomedWeb.address().getPort();
    Nginx proxy = Nginx.inFrontOf(doomedPort, web.address().getPort(), folder);
    started.add(proxy.process());
    doomedWorker.await("(Grading) ");
    worker.await("(Grading) ");
    assertEitherNodeServesASession(doomedWeb.address(), web.address());
    assertThat(doomedWeb.handle().descendants()).as("sandboxes on a web node").isEmpty();

    try (Crowd crowd = new Crowd(proxy.address(), LEARNERS)) {
      crowd.awaitMoreVerdicts(LEARNERS);

      // Frozen first, so that it is sure to die with answers in hand.
      Launched.signal(doomedWorker.handle(), "STOP");
      crowd.awaitMoreVerdicts(LEARNERS);
      doomedWorker.kill();
      Launched laterWorker = worker();
      crowd.awaitMoreVerdicts(LEARNERS);

      Guest reader = new Guest(web.address());
      postgres.stop();
      crowd.awaitEveryoneWaiting();
      assertThat(reader.get("health").status()).isEqualTo(200);
      assertThat(reader.get("ready").status()).isEqualTo(503);
      assertThat(reader.get("").texts("h1")).containsExactly("Waiting");
      postgres.start();
      crowd.awaitMoreVerdicts(2 * LEARNERS);

      // This node dies with answers that it has acknowledged and could not send.
      laterWorker.await("(Grading) ");
      rabbit.stop();
      crowd.awaitEveryoneWaiting();
      assertThat(reader.get("ready").status()).isEqualTo(200);
      doomedWeb.kill();
      rabbit.start();
      Launched laterWeb = web(doomedPort);
      laterWeb.address();
      crowd.awaitMoreVerdicts(2 * LEARNERS);

      // And this one in the middle of its requests.
      laterWeb.kill();
      crowd.awaitMoreVerdicts(LEARNERS);

      worker.close();
      crowd.awaitMoreVerdicts(LEARNERS);
      crowd.finish();

      assertThat(crowd.surprises()).isEmpty();
      crowd.assertNothingLostIn(Jdbi.create(database));
      Patience.until(
          "an empty backlog",
          () ->
              Optional.of(metrics(web))
                  .filter(text -> text.contains("lectern_answers_waiting 0.0")));
      assertThat(metrics(web))
          .contains("lectern_broker_worker_nodes 1.0", "lectern_broker_queue_depth 0.0")
          .containsPattern("lectern_verdict_seconds_count\\{status=\"correct\"} [1-9]");
      assertThat(metrics(laterWorker))
          .contains("lectern_work_set_aside_total 0.0")
          .containsPattern("lectern_work_done_total [1-9]");
    }
    for (Launched node : started) {
      assertThat(node.output()).doesNotContain(PrivateServer.PASSWORD, "\tat ");
    }
  }

  private static void assertEitherNodeServesASession(URI first, URI second) throws Exception {
    Guest guest = new Guest(first);
    Guest.Reply verdict =
        guest.graded(guest.post("question", "question", "seeds", "response", "78477"));
    guest.moveTo(second);

    assertThat(guest.get("answers/" + verdict.answerId()).verdict()).isEqualTo("correct");
    assertThat(guest.post("run", "exercise", TestCourse.SQL, "code", "SELECT 6 * 7").texts("td"))
        .containsExactly("42");
    assertThat(guest.get("metrics").status()).isEqualTo(404);
  }

  private Launched web(int port) throws IOException {
    return node("serve", "--port", Integer.toString(port), "--database", database);
  }

  private Launched worker() throws IOException {
    return node("worker");
  }

  private Launched node(String... arguments) throws IOException {
    ProcessBuilder command = Launched.warCommand(folder, arguments);
    command.environment().put("LECTERN_COURSE", TestCourse.FOLDER.toString());
    command.environment().put("LECTERN_BROKER", rabbit.url());
    command.environment().put("LECTERN_METRICS", "0");
    Launched node = new Launched(command, folder);
    started.add(node);
    return node;
  }

  private static String metrics(Launched node) throws Exception {
    URI monitor = URI.create(node.await("Metrics are at (\\S+)metrics"));
    return new Guest(monitor).get("metrics").response().body();
  }
}
