package org.lectern.web.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.Patience;
import org.lectern.web.TestCourse;
import org.lectern.web.TestStore;
import org.lectern.web.store.Store;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

class GradingServiceTest {
  private static final Item QUESTION = TestCourse.question("frost");
  private static final String RIGHT = Answer.bodyOf(List.of("0"));

  @TempDir static Path folder;
  private static Workshop workshop;
  private static Store store;

  @BeforeAll
  static void open() {
    workshop = TestCourse.open();
    store = TestStore.open(folder);
  }

  @AfterAll
  static void close() {
    workshop.close();
    store.close();
  }

  private static Status eventualStatus(Answer answer) throws Exception {
    return Patience.until("a verdict", () -> store.answers().find(answer.id()).map(Answer::verdict))
        .status();
  }

  @Test
  void answersThatWereLeftWaitingAreGradedAtTheNextStart() throws Exception {
    long learner = store.learners().addGuest("left waiting");
    Answer removed = store.answers().add(learner, TestCourse.exercise("since-removed"), "x");
    Answer right = store.answers().add(learner, QUESTION, RIGHT);

    GradingService restarted = new GradingService(workshop, store, GradingLimits.STANDARD);
    try (restarted) {
      assertThat(eventualStatus(removed)).isEqualTo(Status.ERROR);
      assertThat(eventualStatus(right)).isEqualTo(Status.CORRECT);
    }
  }

  @Test
  void runsHaveABoundOfTheirOwnAndUseUpNeitherTheRateNorTheRoomOfAnswers() throws Exception {
    long learner = store.learners().addGuest("typing");
    GradingLimits limits = new GradingLimits(1, 1, 10, Duration.ofMillis(1));
    CompletableFuture<Output> slow = new CompletableFuture<>();
    try (GradingService grading = new GradingService(workshop, store, limits)) {
      for (int i = 1; i < limits.runsPerMinute(); i++) {
        grading.run(learner, () -> "a key press").join();
      }
      grading.run(learner, slow::join);
      assertThatThrownBy(() -> grading.run(learner, () -> "one more"))
          .hasMessageContaining("5 runs and Try it requests a minute");

      GradingService.Receipt receipt = grading.submit(learner, QUESTION, RIGHT, null).join();
      slow.complete(null);

      assertThat(receipt.busy()).isFalse();
      assertThat(eventualStatus(receipt.answer())).isEqualTo(Status.CORRECT);
    }
  }

  @Test
  void aRequestThatRunsOutOfPatienceLeavesItsAnswerToBeGraded() throws Exception {
    long learner = store.learners().addGuest("impatient");
    CompletableFuture<Output> slow = new CompletableFuture<>();
    try (GradingService grading =
        new GradingService(workshop, store, new GradingLimits(60, 4, 10, Duration.ofMillis(1)))) {
      grading.run(learner, slow::join);

      GradingService.Receipt receipt = grading.submit(learner, QUESTION, RIGHT, null).join();
      slow.complete(null);

      assertThat(receipt.answer().verdict()).isNull();
      assertThat(receipt.busy()).isFalse();
      assertThat(eventualStatus(receipt.answer())).isEqualTo(Status.CORRECT);
    }
  }
}
