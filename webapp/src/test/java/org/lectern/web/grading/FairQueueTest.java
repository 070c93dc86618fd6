package org.lectern.web.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FairQueueTest {
  private static final GradingLimits LIMITS = new GradingLimits(60, 3, 5, Duration.ZERO);

  private final CompletableFuture<String> gate = new CompletableFuture<>();

  @AfterEach
  void openGate() {
    gate.complete("opened");
  }

  @Test
  void learnersTakeTurns() {
    List<String> order = new CopyOnWriteArrayList<>();
    try (FairQueue queue = new FairQueue(1, LIMITS)) {
      queue.offerRun(1, gate::join);
      queue.offerRun(1, () -> order.add("first learner"));
      CompletableFuture<Boolean> last =
          queue.offerRun(1, () -> order.add("first learner again")).orElseThrow();
      queue.offerRun(2, () -> order.add("second learner"));
      openGate();
      last.join();
    }

    assertThat(order).containsExactly("second learner", "first learner", "first learner again");
  }

  @Test
  void slowWorkLetsQuickWorkPass() {
    List<String> order = new CopyOnWriteArrayList<>();
    try (FairQueue queue = new FairQueue(1, LIMITS)) {
      queue.offerRun(1, gate::join);
      CompletableFuture<Boolean> slow =
          queue.offerAnswer(2, Duration.ofHours(1), () -> order.add("slow")).orElseThrow();
      queue.offerRun(3, () -> order.add("quick"));
      openGate();
      slow.join();
    }

    assertThat(order).containsExactly("quick", "slow");
  }

  @Test
  void unhurriedWorkWaitsForEveryLearnersAndCanBeCancelled() {
    List<String> order = new CopyOnWriteArrayList<>();
    try (FairQueue queue = new FairQueue(1, LIMITS)) {
      queue.offerRun(1, gate::join);
      queue.whenIdle(() -> order.add("cancelled")).cancel(false);
      CompletableFuture<Boolean> last = queue.whenIdle(() -> order.add("regrade"));
      queue.offerRun(1, () -> order.add("answer"));
      openGate();
      last.join();
    }

    assertThat(order).containsExactly("answer", "regrade");
  }

  @Test
  void oneLearnerNeverHoldsTwoWorkers() {
    try (FairQueue queue = new FairQueue(2, LIMITS)) {
      queue.offerRun(1, gate::join);
      queue.offerRun(1, gate::join);

      assertThat(queue.offerRun(2, () -> "done").orElseThrow())
          .succeedsWithin(Duration.ofMinutes(1));
      openGate();
    }
  }

  @Test
  void thereIsNoRoomPastALearnersShareOrPastTheWhole() {
    try (FairQueue queue = new FairQueue(1, LIMITS)) {
      List<Boolean> taken =
          Stream.of(1, 1, 1, 1, 2, 3, 4)
              .map(learner -> queue.offerRun(learner, gate::join).isPresent())
              .toList();

      assertThat(taken).containsExactly(true, true, true, false, true, true, false);
      openGate();
    }
  }

  @Test
  void workThatThrowsDoesNotBlockItsLearner() {
    try (FairQueue queue = new FairQueue(1, LIMITS)) {
      CompletableFuture<Integer> failed =
          queue.offerRun(1, () -> Integer.parseInt("x")).orElseThrow();

      assertThat(queue.offerRun(1, () -> "done").orElseThrow())
          .succeedsWithin(Duration.ofMinutes(1));
      assertThat(failed).isCompletedExceptionally();
    }
  }

  @Test
  void closingTellsThoseWhoStillWait() {
    FairQueue queue = new FairQueue(1, LIMITS);
    queue.offerRun(1, gate::join);
    CompletableFuture<String> waiting = queue.offerRun(2, () -> "done").orElseThrow();

    queue.close();

    assertThatThrownBy(waiting::join).hasCauseInstanceOf(BusyException.class);
    assertThat(queue.offerRun(3, () -> "late")).isEmpty();
  }
}
