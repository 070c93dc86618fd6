package org.lectern.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConnectionFactory;
import com.rabbitmq.client.GetResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.sandbox.Request;
import org.lectern.grader.sandbox.Wire;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.Patience;
import org.lectern.web.TestCourse;
import org.lectern.web.TestStore;
import org.lectern.web.grading.BusyException;
import org.lectern.web.grading.GradingLimits;
import org.lectern.web.grading.GradingService;
import org.lectern.web.grading.broker.Broker;
import org.lectern.web.grading.broker.BrokerQueues;
import org.lectern.web.grading.broker.RemoteWorkers;
import org.lectern.web.grading.broker.WorkerNode;
import org.lectern.web.store.Store;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

/** The queue's promises, one at a time, with nodes in this JVM and a real broker. */
class QueueIT {
  private static final Item SQL = TestCourse.exercise(TestCourse.SQL);
  private static final GradingLimits IMPATIENT =
      new GradingLimits(60, 4, 100, Duration.ofMillis(1));

  @TempDir static Path folder;
  private static Workshop sandbox;
  private static Store store;

  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  private final ConnectionFactory connections = new ConnectionFactory();
  private Broker broker;
  private Channel observer;

  private record WebNode(Workshop workshop, GradingService grading) implements AutoCloseable {
    @Override
    public void close() {
      workshop.close();
      grading.close();
    }
  }

  @BeforeAll
  static void openStore() {
    sandbox = TestCourse.open();
    store = TestStore.open(folder.resolve("data"));
  }

  @AfterAll
  static void closeStore() {
    sandbox.close();
    store.close();
  }

  @BeforeEach
  void connect() throws Exception {
    broker = new Broker(PrivateRabbit.shared().url());
    broker.check();
    connections.setUri(PrivateRabbit.shared().url());
    observer = closedLater(connections.newConnection()).createChannel();
  }

  @AfterEach
  void closeNodes() throws Exception {
    for (AutoCloseable each : open) {
      each.close();
    }
    try (Connection connection = connections.newConnection()) {
      for (String queue :
          List.of(BrokerQueues.WORK, BrokerQueues.SUSPECTS, BrokerQueues.VERDICTS)) {
        connection.createChannel().queueDelete(queue);
      }
    }
    store.jdbi().useHandle(handle -> handle.execute("DELETE FROM learners"));
  }

  @Test
  void aResourceAlarmIsNamedAndAnswersWaitUntilItEnds() throws Exception {
    WebNode node = webNode(TestCourse.FOLDER);
    RemoteWorkers nodes = (RemoteWorkers) node.workshop().workers();
    workerNode();
    List<Answer> answers = new ArrayList<>();

    PrivateRabbit.shared().control("set_vm_memory_high_watermark", "0");
    try {
      answers.add(submit(node, "a", TestCourse.RIGHT_SQL));
      assertThat(Patience.until("the alarm", nodes::alarm)).isEqualTo("low on memory");
      answers.add(submit(node, "b", TestCourse.RIGHT_SQL));
      assertThat(node.workshop().run(TestCourse.SQL, "SELECT 1", null).failure().message())
          .contains("its queue is low on memory");
      assertThat(nodes.connected()).isTrue();
    } finally {
      PrivateRabbit.shared().control("set_vm_memory_high_watermark", "0.4");
    }

    for (Answer answer : answers) {
      assertThat(verdictOn(answer).status()).isEqualTo(Status.CORRECT);
    }
    assertThat(nodes.alarm()).isEmpty();
  }

  @Test
  void aVerdictWaitsInTheBrokerForAWebNodeToRecordIt() throws Exception {
    WebNode sender = webNode(TestCourse.FOLDER);
    Answer answer = submit(sender, "a", TestCourse.RIGHT_SQL);
    awaitLength(BrokerQueues.WORK, 1);
    sender.close();

    WorkerNode worker = workerNode();
    awaitLength(BrokerQueues.VERDICTS, 1);
    worker.close();
    webNode(TestCourse.FOLDER);

    assertThat(verdictOn(answer).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void aLargeSampleIsSentOnlyWhenAWorkerNodeAsksForIt() throws Exception {
    WebNode node = webNode(TestCourse.withLargeSample(folder.resolve("large")));
    Answer answer = submit(node, "a", TestCourse.RIGHT_SQL);
    GetResponse work = take(observer, BrokerQueues.WORK);
    assertThat(work.getBody()).hasSizeLessThan(2000);
    observer.basicPublish("", BrokerQueues.WORK, work.getProps(), work.getBody());
    observer.basicAck(work.getEnvelope().getDeliveryTag(), false);

    workerNode();

    assertThat(verdictOn(answer).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void anAnswerThatIsDeliveredTwiceIsRecordedOnce() throws Exception {
    Answer answer = submit(webNode(TestCourse.FOLDER), "a", TestCourse.RIGHT_SQL);
    GetResponse work = take(observer, BrokerQueues.WORK);
    observer.basicPublish(
        "", BrokerQueues.WORK, work.getProps().builder().replyTo(null).build(), work.getBody());
    observer.basicReject(work.getEnvelope().getDeliveryTag(), true);

    WorkerNode worker = workerNode();
    Patience.until("both deliveries", () -> Optional.of(worker.done()).filter(done -> done >= 2));
    worker.close();
    awaitLength(BrokerQueues.VERDICTS, 0);

    assertThat(verdictOn(answer).status()).isEqualTo(Status.CORRECT);
    List<Long> recorded =
        store
            .jdbi()
            .withHandle(
                handle -> handle.select("SELECT answer_id FROM verdicts").mapTo(Long.class).list());
    assertThat(recorded).containsExactly(answer.id());
  }

  @Test
  void anAnswerThatKeepsKillingNodesIsSetAsideAndOneBesideItIsGraded() throws Exception {
    WebNode web = webNode(TestCourse.FOLDER);
    Answer killer = submit(web, "a", "/* fatal */ " + TestCourse.RIGHT_SQL);
    Answer bystander = submit(web, "b", TestCourse.RIGHT_SQL);

    try (FragileNode node = new FragileNode(PrivateRabbit.shared(), sandbox.workers(), "fatal")) {
      assertThat(verdictOn(killer).status()).isEqualTo(Status.ERROR);
      assertThat(verdictOn(killer).summary()).contains("set this aside");
      assertThat(verdictOn(bystander).status()).isEqualTo(Status.CORRECT);
      assertThat(node.restarts()).isGreaterThanOrEqualTo(3);
    }
  }

  @Test
  void anAnswerGoesAheadOfEarlierRegradesWhichRecordNothing() throws Exception {
    WebNode web = webNode(TestCourse.FOLDER);
    Answer old = store.answers().add(store.learners().addGuest("a"), SQL, TestCourse.RIGHT_SQL);
    store.answers().record(old.id(), Verdict.of(Status.INCORRECT, "Then."));
    Patience.until("an idle node", () -> Optional.of(web.grading().queued()).filter(n -> n == 0));
    CompletableFuture<Verdict> regrade = web.grading().regrade(old);
    awaitLength(BrokerQueues.WORK, 1);
    submit(web, "b", "SELECT 'interactive'");
    awaitLength(BrokerQueues.WORK, 2);

    Request<?> first = Wire.decodeRequest(take(observer, BrokerQueues.WORK).getBody());
    assertThat(((Request.Grade) first).answer().onlyText()).contains("interactive");
    workerNode();
    assertThat(regrade.join().status()).isEqualTo(Status.CORRECT);
    assertThat(verdictOn(old).summary()).isEqualTo("Then.");
  }

  @Test
  void aWorkerNodeGradesByTheSendersCourseAndNotItsOwn() throws Exception {
    workerNode();
    WebNode same = webNode(TestCourse.FOLDER);
    assertThat(verdictOn(submit(same, "a", TestCourse.NEARLY_RIGHT_SQL)).status())
        .isEqualTo(Status.INCORRECT);
    same.close();

    WebNode changed =
        webNode(TestCourse.withSqlSolution(folder.resolve("changed"), TestCourse.NEARLY_RIGHT_SQL));

    assertThat(verdictOn(submit(changed, "b", TestCourse.NEARLY_RIGHT_SQL)).status())
        .isEqualTo(Status.CORRECT);
  }

  @Test
  void withoutAWorkerNodeARunIsRefusedAtOnceAndAQuestionWaits() throws Exception {
    WebNode web = webNode(TestCourse.FOLDER);
    long learner = store.learners().addGuest("a");
    Answer prediction =
        web.grading()
            .submit(learner, TestCourse.question("seeds"), Answer.bodyOf(List.of("78477")), null)
            .join()
            .answer();
    awaitLength(BrokerQueues.WORK, 1);

    assertThatThrownBy(() -> web.grading().run(learner, () -> "ran"))
        .isInstanceOf(BusyException.class);
    workerNode();
    assertThat(verdictOn(prediction).status()).isEqualTo(Status.CORRECT);
  }

  private <T extends AutoCloseable> T closedLater(T resource) {
    open.push(resource);
    return resource;
  }

  private WebNode webNode(Path course) {
    Workshop workshop = Workshop.open(course, new RemoteWorkers(broker));
    return closedLater(new WebNode(workshop, new GradingService(workshop, store, IMPATIENT)));
  }

  private WorkerNode workerNode() {
    return closedLater(new WorkerNode(broker, sandbox.workers()));
  }

  private static Answer submit(WebNode node, String session, String code) {
    return node.grading()
        .submit(store.learners().addGuest(session), SQL, code, null)
        .join()
        .answer();
  }

  private static Verdict verdictOn(Answer answer) throws Exception {
    return Patience.until(
        "a verdict", () -> store.answers().find(answer.id()).map(Answer::verdict));
  }

  private void awaitLength(String queue, int length) throws Exception {
    Patience.until(
        length + " in " + queue,
        () -> Optional.of(observer.messageCount(queue)).filter(count -> count == length));
  }

  private static GetResponse take(Channel channel, String queue) throws Exception {
    return Patience.until("a message", () -> Optional.ofNullable(channel.basicGet(queue, false)));
  }
}
