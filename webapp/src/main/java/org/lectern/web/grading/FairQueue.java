package org.lectern.web.grading;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private final Limits limits;
  private final ExecutorService threads;

  /** Each learner's unfinished work. The first piece is in line or running. */
  private final Map<Long, Deque<Job<?>>> lanes = new HashMap<>();

  private final Deque<Runnable> line = new ArrayDeque<>();
  private final Deque<Job<?>> unhurried = new ArrayDeque<>();

  private int size;
  private boolean closed;

  private record Job<T>(Supplier<T> work, CompletableFuture<T> result) {
    void runUnlessCancelled() {
      if (!result.isDone()) {
        result.completeAsync(work, Runnable::run);
      }
    }
  }

  FairQueue(int workers, Limits limits) {
    this.limits = limits;
    threads = Executors.newFixedThreadPool(workers, work -> new Thread(work, "lectern-grading"));
  }

  /** The work's result to come, or nothing if there is no room for it. */
  synchronized <T> Optional<CompletableFuture<T>> offer(long learner, Supplier<T> work) {
    if (!hasRoom()) {
      return Optional.empty();
    }
    Deque<Job<?>> lane = lanes.computeIfAbsent(learner, id -> new ArrayDeque<>());
    if (lane.size() == limits.queuedForOne()) {
      return Optional.empty();
    }
    Job<T> job = new Job<>(work, new CompletableFuture<>());
    lane.addLast(job);
    size++;
    if (lane.size() == 1) {
      joinLine(() -> run(learner, lane, job));
    }
    return Optional.of(job.result());
  }

  /** Runs work when no learner's is in line. It takes none of their room. */
  synchronized <T> CompletableFuture<T> whenIdle(Supplier<T> work) {
    if (closed) {
      return CompletableFuture.failedFuture(TurnedAway.stopping());
    }
    Job<T> job = new Job<>(work, new CompletableFuture<>());
    unhurried.addLast(job);
    threads.execute(() -> next().run());
    return job.result();
  }

  private void joinLine(Runnable work) {
    line.addLast(work);
    threads.execute(() -> next().run());
  }

  private synchronized Runnable next() {
    if (!line.isEmpty()) {
      return line.removeFirst();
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
      joinLine(() -> run(learner, lane, next));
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
    unfinished().forEach(job -> job.result().completeExceptionally(TurnedAway.stopping()));
  }

  private synchronized List<Job<?>> unfinished() {
    return Stream.concat(lanes.values().stream().flatMap(Deque::stream), unhurried.stream())
        .toList();
  }
}
