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
  private final Map<Long, Deque<Job<?>>> jobsByLearner = new HashMap<>();

  private final Queue<Place> line =
      new PriorityQueue<>(Comparator.comparingLong(Place::due).thenComparingLong(Place::number));
  private final Deque<Job<?>> background = new ArrayDeque<>();

  private final long opened = System.nanoTime();
  private long joined;
  private int size;
  private boolean closed;

  private record Place(long due, long number, Runnable work) {}

  private record Job<T>(
      Supplier<T> work, boolean isAnswer, Duration delay, CompletableFuture<T> result) {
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

  /** The work's future result, or nothing if the queue is full. */
  <T> Optional<CompletableFuture<T>> offerRun(long learner, Supplier<T> work) {
    return offer(learner, false, Duration.ZERO, work);
  }

  /** Queues an answer as if it came {@code delay} later. Runs and answers have separate limits. */
  <T> Optional<CompletableFuture<T>> offerAnswer(long learner, Duration delay, Supplier<T> work) {
    return offer(learner, true, delay, work);
  }

  private synchronized <T> Optional<CompletableFuture<T>> offer(
      long learner, boolean isAnswer, Duration delay, Supplier<T> work) {
    if (!hasRoom()) {
      return Optional.empty();
    }
    Deque<Job<?>> jobs = jobsByLearner.computeIfAbsent(learner, id -> new ArrayDeque<>());
    if (jobs.stream().filter(job -> job.isAnswer() == isAnswer).count() == limits.queuedForOne()) {
      return Optional.empty();
    }
    Job<T> job = new Job<>(work, isAnswer, delay, new CompletableFuture<>());
    jobs.addLast(job);
    size++;
    if (jobs.size() == 1) {
      joinLine(learner, jobs, job);
    }
    return Optional.of(job.result());
  }

  /** Runs work when no learner's work is waiting. It does not count towards the limits. */
  synchronized <T> CompletableFuture<T> whenIdle(Supplier<T> work) {
    if (closed) {
      return CompletableFuture.failedFuture(BusyException.stopping());
    }
    Job<T> job = new Job<>(work, true, Duration.ZERO, new CompletableFuture<>());
    background.addLast(job);
    threads.execute(() -> next().run());
    return job.result();
  }

  private void joinLine(long learner, Deque<Job<?>> jobs, Job<?> job) {
    long due = System.nanoTime() - opened + job.delay().toNanos();
    line.add(new Place(due, joined++, () -> run(learner, jobs, job)));
    threads.execute(() -> next().run());
  }

  private synchronized Runnable next() {
    if (!line.isEmpty()) {
      return line.remove().work();
    }
    return closed ? () -> {} : background.removeFirst()::runUnlessCancelled;
  }

  synchronized int size() {
    return size;
  }

  synchronized boolean hasRoom() {
    return !closed && size < limits.queuedInAll();
  }

  private <T> void run(long learner, Deque<Job<?>> jobs, Job<T> job) {
    if (job.result().isDone()) {
      return; // It was turned away at closing.
    }
    // Run here and now; the future only catches what is thrown. Room is made before anyone is told.
    CompletableFuture.supplyAsync(job.work(), Runnable::run)
        .whenComplete(
            (result, thrown) -> {
              advance(learner, jobs);
              if (thrown == null) {
                job.result().complete(result);
              } else {
                job.result().completeExceptionally(thrown);
              }
            });
  }

  private synchronized void advance(long learner, Deque<Job<?>> jobs) {
    jobs.removeFirst();
    size--;
    Job<?> next = jobs.peekFirst();
    if (next == null) {
      jobsByLearner.remove(learner);
    } else if (!closed) {
      joinLine(learner, jobs, next);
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
    return Stream.concat(
            jobsByLearner.values().stream().flatMap(Deque::stream), background.stream())
        .toList();
  }
}
