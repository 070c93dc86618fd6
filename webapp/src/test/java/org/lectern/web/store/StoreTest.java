package org.lectern.web.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.course.Course;
import org.lectern.grader.text.UserFacingException;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Difference;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Table;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.TestCourse;
import org.lectern.web.TestStore;
import org.lectern.web.store.database.StoreDatabase;
import org.lectern.web.store.database.StoreLocation;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.Progress;

class StoreTest {
  private static final Item EXERCISE = TestCourse.exercise("same-id");
  private static final Item QUESTION = TestCourse.question("same-id");
  private static final Verdict RIGHT = Verdict.of(Status.CORRECT, "Right.");
  private static final Verdict WRONG = Verdict.of(Status.INCORRECT, "Wrong.");
  private static final Clock STOPPED =
      Clock.fixed(Instant.parse("2030-01-01T00:00:00Z"), ZoneOffset.UTC);
  private static final AtomicInteger SESSIONS = new AtomicInteger();

  @TempDir static Path folder;
  private static Store store;

  private final long learner = newLearner();

  @BeforeAll
  static void open() {
    store = Store.open(TestStore.in(folder.resolve("data with spaces")), STOPPED);
  }

  @AfterAll
  static void close() {
    store.close();
  }

  private static void reopen(Duration later) {
    store.close();
    store =
        Store.open(TestStore.in(folder.resolve("data with spaces")), Clock.offset(STOPPED, later));
  }

  private static long newLearner() {
    return store.learners().addGuest("session " + SESSIONS.incrementAndGet());
  }

  private long graded(Item item, String body, Verdict verdict) {
    long id = store.answers().add(learner, item, body).id();
    store.answers().record(id, verdict);
    return id;
  }

  @Test
  void everythingOutlivesARestart() {
    String body = "SELECT 'é😀' -- " + "x".repeat(60_000);
    long answer = graded(EXERCISE, body, RIGHT);
    long waiting =
        store.answers().add(learner, QUESTION, Answer.bodyOf(List.of("a", "\"b\""))).id();
    store.hints().showNext(learner, TestCourse.exercise("same-id"), 3);
    store.learners().bookmark(learner, Course.DEFAULT_KEY, "joins");

    reopen(Duration.ZERO);

    assertThat(store.learners().bySession("session " + SESSIONS.get())).contains(learner);
    assertThat(store.answers().find(answer).orElseThrow())
        .extracting(Answer::body, Answer::verdict)
        .containsExactly(body, RIGHT);
    assertThat(store.answers().find(waiting).orElseThrow().response())
        .containsExactly("a", "\"b\"");
    assertThat(store.answers().nextWaiting()).contains(waiting).doesNotContain(answer);
    assertThat(store.hints().shown(learner, TestCourse.exercise("same-id"))).isEqualTo(1);
    assertThat(store.learners().lastLesson(learner, Course.DEFAULT_KEY)).contains("joins");
  }

  @Test
  void anAnswerWithANulCharacterIsKept() {
    long answer = graded(EXERCISE, "a\0b", Verdict.of(Status.INVALID, "What is \0?"));

    assertThat(store.answers().find(answer).orElseThrow().body()).matches("a[\0\uFFFD]b");
  }

  @Test
  void aFailedStatementKeepsItsValuesOutOfTheLog() {
    assertThatThrownBy(
            () ->
                store
                    .jdbi()
                    .useHandle(
                        handle ->
                            handle.execute(
                                "INSERT INTO sessions (cookie_hash, created_at) VALUES (?, 0)",
                                "SECRET")))
        .satisfies(
            failure ->
                assertThat(Throwables.getStackTrace(failure))
                    .containsIgnoringCase("learner_id")
                    .doesNotContain("SECRET"));
  }

  @Test
  void aDoubleClickMakesOneAnswerAndALaterRepeatMakesAnother() {
    long first = graded(EXERCISE, "x", WRONG);
    long waiting = store.answers().add(learner, QUESTION, "[]").id();
    assertThat(store.answers().add(learner, EXERCISE, "x").id()).isEqualTo(first);

    reopen(Duration.ofMinutes(1));

    assertThat(store.answers().add(learner, EXERCISE, "x").id()).isNotEqualTo(first);
    assertThat(store.answers().add(learner, QUESTION, "[]").id()).isEqualTo(waiting);
  }

  @Test
  void anAnswerThatIsGradedTwiceKeepsItsFirstVerdict() {
    long answer = graded(EXERCISE, "x", WRONG);
    store.answers().record(answer, RIGHT);

    assertThat(store.answers().find(answer).orElseThrow().verdict()).isEqualTo(WRONG);
    assertThat(store.answers().progress(learner).solved()).isEmpty();
  }

  @Test
  void progressKeepsWhatWasEverSolvedAndTheLatestAnswerToEachItem() {
    graded(EXERCISE, "right", RIGHT);
    long latest = graded(EXERCISE, "wrong", WRONG);
    long question = graded(QUESTION, "[]", WRONG);

    assertThat(store.answers().progress(learner))
        .isEqualTo(new Progress(Set.of(EXERCISE), Map.of(EXERCISE, latest, QUESTION, question)));
    assertThat(store.answers().progress(newLearner())).isEqualTo(Progress.NONE);
  }

  @Test
  void racingRequestsMakeOneLearnerAndOneAnswerEach() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Callable<Answer>> requests = new ArrayList<>();
    for (int i = 0; i < 1200; i++) {
      String session = "racing " + i / 4;
      requests.add(() -> store.answers().add(store.learners().addGuest(session), EXERCISE, "x"));
    }

    Set<Answer> answers = new HashSet<>();
    for (Future<Answer> answer : threads.invokeAll(requests)) {
      answers.add(answer.get());
    }
    threads.shutdown();
    assertThat(answers).hasSize(300).extracting(Answer::learner).doesNotHaveDuplicates();
  }

  @Test
  void aVerdictAsTheFirstReleaseStoredItCanStillBeRead() {
    String stored =
        """
        {"status":"INCORRECT","score":0.5,"summary":"s","advice":"a",
         "position":{"line":1,"column":2},"tests":[{"name":"n","passed":true,"message":"m"}],
         "counterexample":{"source":"i","text":"t","data":[],"differences":[{
           "expected":{"name":"","columns":["c"],"rows":[[null]]},
           "actual":{"name":"","columns":["c"],"rows":[]},"missing":[0],"extra":[]}]}}""";

    Difference difference =
        new Difference(
            new Table("", List.of("c"), List.of(Collections.singletonList(null))),
            new Table("", List.of("c"), List.of()),
            List.of(0),
            List.of());
    assertThat(Answer.JSON.fromJson(stored, Verdict.class))
        .isEqualTo(
            new Verdict(
                Status.INCORRECT,
                0.5,
                "s",
                new Counterexample("i", "t", List.of(), List.of(difference)),
                "a",
                new Position(1, 2),
                List.of(new TestResult("n", true, "m"))));
  }

  @Test
  void dataFromALaterReleaseIsRefused() {
    StoreLocation data = TestStore.in(folder.resolve("data with spaces"));
    store
        .jdbi()
        .useHandle(
            handle ->
                handle.execute(
                    """
        INSERT INTO "flyway_schema_history" ("installed_rank", "version", "description", "type",
          "script", "installed_by", "execution_time", "success")
        VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 'APP', 0, true)"""));
    store.close();
    try {
      assertThatThrownBy(() -> Store.open(data, STOPPED))
          .isInstanceOf(UserFacingException.class)
          .hasMessageContaining("a later release");
    } finally {
      try (StoreDatabase direct = data.claim()) {
        direct
            .jdbi()
            .useHandle(
                handle ->
                    handle.execute(
                        "DELETE FROM \"flyway_schema_history\" WHERE \"installed_rank\" = 999"));
      }
      store = Store.open(data, STOPPED);
    }
  }

  @Test
  void aFolderThatCannotBeUsedIsRefusedWithTheCause() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    Path damaged = folder.resolve("damaged");
    Files.writeString(Files.createDirectories(damaged.resolve("store")).resolve("stray"), "");

    StoreDatabase taken = new StoreLocation.Folder(folder.resolve("taken")).claim();
    try (taken) {
      assertThatThrownBy(() -> Store.open(folder.resolve("taken")))
          .isInstanceOf(UserFacingException.class)
          .hasMessageContaining("Another Lectern");
    }
    assertThatThrownBy(() -> Store.open(folder.resolve("a;b")))
        .isInstanceOf(UserFacingException.class)
        .hasMessageContaining("semicolon");
    assertThatThrownBy(() -> Store.open(file))
        .isInstanceOf(UserFacingException.class)
        .hasMessageContaining("a file is in its way");
    assertThatThrownBy(() -> Store.open(damaged))
        .isInstanceOf(UserFacingException.class)
        .hasMessageStartingWith("Cannot open the database in " + damaged);
  }
}
