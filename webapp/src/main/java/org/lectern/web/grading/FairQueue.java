package org.lectern.web.grading;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs work so that learners take turns. Only one piece of a learner's work is in line at a time,
 * and their next joins at the back, so their endless loops never hold more than one worker.
 */
final class FairQueue implements AutoCloseable {
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final GradingLimits limits;
  private final ExecutorService threads;

  /** Each learner's unfinished work. The first piece is in line or running. */
  private final Map<Long, Deque<Job<?>>> lanes = new HashMap<>();

  private final Queue<Place> line =
      new PriorityQueue<>(Comparator.comparingLong(Place::due).thenComparingLong(Place::number));
  private final Deque<Job<?>> unhurried = new ArrayDeque<>();

  private final long opened = System.nanoTime();
  private long joined;
  private int size;
  private boolean closed;

  private record Place(long due, long number, Runnable work) {}

  private record Job<T>(
      Supplier<T> work, boolean isAnswer, Duration givesWay, CompletableFuture<T> result) {
    void runUnlessCancelled() {
      if (!result.isDone()) {
        result.completeAsync(work, Runnable::run);
      }
    }
  }

  FairQueue(int workers, GradingLimits limits) {
    this.limits = limits;
    threads = Executors.newFixedThreadPool(workers, work -> new Thread(work, "lectern-grading"));
  }

  /** The work's result to come, or nothing if there is no room for it. */
  <T> Optional<CompletableFuture<T>> offerRun(long learner, Supplier<T> work) {
    return offer(learner, false, Duration.ZERO, work);
  }

  /**
   * The learner's runs take none of its room. It stands in line as if it had come that much later.
   */
  <T> Optional<CompletableFuture<T>> offerAnswer(
      long learner, Duration givesWay, Supplier<T> work) {
    return offer(learner, true, givesWay, work);
  }

  private synchronized <T> Optional<CompletableFuture<T>> offer(
      long learner, boolean isAnswer, Duration givesWay, Supplier<T> work) {
    if (!hasRoom()) {
      return Optional.empty();
    }
    Deque<Job<?>> lane = lanes.computeIfAbsent(learner, id -> new ArrayDeque<>());
    if (lane.stream().filter(job -> job.isAnswer() == isAnswer).count() == limits.queuedForOne()) {
      return Optional.empty();
    }
    Job<T> job = new Job<>(work, isAnswer, givesWay, new CompletableFuture<>());
    lane.addLast(job);
    size++;
    if (lane.size() == 1) {
      joinLine(learner, lane, job);
    }
    return Optional.of(job.result());
  }

  /** Runs work when no learner's is in line. It takes none of their room. */
  synchronized <T> CompletableFuture<T> whenIdle(Supplier<T> work) {
    if (closed) {
      return CompletableFuture.failedFuture(BusyException.stopping());
    }
    Job<T> job = new Job<>(work, true, Duration.ZERO, new CompletableFuture<>());
    unhurried.addLast(job);
    threads.execute(() -> next().run());
    return job.result();
  }

  private void joinLine(long learner, Deque<Job<?>> lane, Job<?> job) {
    long due = System.nanoTime() - opened + job.givesWay().toNanos();
    line.add(new Place(due, joined++, () -> run(learner, lane, job)));
    threads.execute(() -> next().run());
  }

  private synchronized Runnable next() {
    if (!line.isEmpty()) {
      return line.remove().work();
    }
    return closed ? () -> {} : unhurried.removeFirst()::runUnlessCancelled;
  }

  synchronized int size() {
    return size;
  }

  synchronized boolean hasRoom() {
    return !closed && size < limits.queuedInAll();
  }

  private <T> void run(long learner, Deque<Job<?>> lane, Job<T> job) {
    if (job.result().isDone()) {
      return; // It was turned away at closing.
    }
    // Run here and now; the future only catches what is thrown. Room is made before anyone is told.
    CompletableFuture.supplyAsync(job.work(), Runnable::run)
        .whenComplete(
            (result, thrown) -> {
              advance(learner, lane);
              if (thrown == null) {
                job.result().complete(result);
              } else {
                job.result().completeExceptionally(thrown);
              }
            });
  }

  private synchronized void advance(long learner, Deque<Job<?>> lane) {
    lane.removeFirst();
    size--;
    Job<?> next = lane.peekFirst();
    if (next == null) {
      lanes.remove(learner);
    } else if (!closed) {
      joinLine(learner, lane, next);
    }
  }

  /** Gives the work in line a moment to finish, and turns the rest away. */
  @Override
  public void close() {
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
    }
    threads.shutdown();
    try {
      threads.awaitTermination(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    unfinished().forEach(job -> job.result().completeExceptionally(BusyException.stopping()));
  }

  private synchronized List<Job<?>> unfinished() {
    return Stream.concat(lanes.values().stream().flatMap(Deque::stream), unhurried.stream())
        .toList();
  }
}
