package org.lectern.grader.sandbox;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.lectern.grader.verdict.Status;

/**
 * Lends warm workers, first come first served, and starts more only when all are busy. An answer
 * goes to an idle worker that has its exercise prepared, if there is one.
 */
public final class WorkerPool implements Workers {
  /** A worker's death may not be the answer's fault, so the answer gets a second worker. */
  private static final int TRIES = 2;

  private static final String NO_WORKER = "Sandbox: no worker starts, so nothing can be graded: ";

  private final Settings settings;
  private final WorkerSupervisor supervisor;
  private final Semaphore free;
  private final Deque<CompletableFuture<Worker>> idle = new ArrayDeque<>();

  /**
   * How workers are run.
   *
   * @param answerTime the processor time after which an answer's worker is killed
   */
  public record Settings(int workers, boolean bubblewrap, Duration answerTime) {
    /** One worker a core, unless {@code LECTERN_WORKERS} says otherwise. */
    public static Settings from(Map<String, String> environment) {
      String workers = environment.getOrDefault("LECTERN_WORKERS", "").strip();
      if (!workers.matches("([1-9][0-9]{0,2})?")) {
        throw new IllegalArgumentException(
            "LECTERN_WORKERS must be a number from 1 to 999, not \"" + workers + "\".");
      }
      return new Settings(
          workers.isEmpty()
              ? Runtime.getRuntime().availableProcessors()
              : Integer.parseInt(workers),
          !environment.getOrDefault("LECTERN_BUBBLEWRAP", "").strip().equalsIgnoreCase("off"),
          Duration.ofSeconds(6));
    }
  }

  /** Starts the first worker at once, so that it boots while the caller reads the course. */
  public WorkerPool(Settings settings) {
    this.settings = settings;
    supervisor = new WorkerSupervisor(settings);
    free = new Semaphore(settings.workers(), true);
    idle.push(supervisor.start());
  }

  @Override
  public int size() {
    return settings.workers();
  }

  @Override
  public <R> Reply<R> call(Request<R> request) {
    free.acquireUninterruptibly();
    try {
      for (int tries = 1; ; tries++) {
        try {
          return lend(
              worker -> worker.hasPrepared(request.exercise()) ? 0 : 1,
              worker -> worker.call(request));
        } catch (IOException e) {
          if (tries == TRIES) {
            System.getLogger(WorkerPool.class.getName())
                .log(
                    System.Logger.Level.WARNING,
                    "A worker failed on " + request.exercise().id() + ": " + e.getMessage());
            return new Reply.Stopped<>(
                Status.ERROR,
                "Lectern failed to run this. The fault is not yours, and the log has the cause.");
          }
        }
      }
    } finally {
      free.release();
    }
  }

  /** Has each worker do these requests, so that its compilers are loaded. Other calls go on. */
  public void warmUpWith(List<Request<?>> requests) {
    Executor newThread = work -> new Thread(work, "lectern-warm-up").start();
    Stream.generate(() -> CompletableFuture.runAsync(() -> warmUp(requests), newThread))
        .limit(size())
        .toList()
        .forEach(CompletableFuture::join);
  }

  /** Borrows a worker for one request at a time, so that a learner waits for one at most. */
  private void warmUp(List<Request<?>> requests) {
    // Real work warms a worker too, so it counts towards the warm-up.
    Use<Boolean> next =
        worker -> {
          boolean cold = worker.served() < requests.size();
          if (cold) {
            worker.call(requests.get((int) worker.served()));
          }
          return cold;
        };
    try {
      boolean more = true;
      for (int step = 0; more && step < requests.size(); step++) {
        more = lendWhenFree(Worker::served, next);
      }
    } catch (IOException e) {
      // The first answer starts another worker, and reports the cause if it lasts.
    }
  }

  /** How many workers have died or been killed. */
  public long restarts() {
    return supervisor.deaths();
  }

  /** A sentence on why bubblewrap is not in use. It is certain once a request has been done. */
  public Optional<String> withoutBubblewrap() {
    return supervisor.withoutBubblewrap();
  }

  /** Whether a worker starts at all. */
  public boolean works() {
    return !describeSandbox().startsWith(NO_WORKER);
  }

  @Override
  public String describeSandbox() {
    try {
      return lendWhenFree(any -> 0, worker -> supervisor.describeSandbox());
    } catch (IOException e) {
      return NO_WORKER + e.getMessage();
    }
  }

  @Override
  public void close() {
    supervisor.close();
  }

  interface Use<T> {
    T of(Worker worker) throws IOException;
  }

  private <T> T lendWhenFree(ToLongFunction<Worker> rank, Use<T> use) throws IOException {
    free.acquireUninterruptibly();
    try {
      return lend(rank, use);
    } finally {
      free.release();
    }
  }

  /** Lends the idle worker of the lowest rank, and among equals the one that was used last. */
  <T> T lend(ToLongFunction<Worker> rank, Use<T> use) throws IOException {
    Worker worker;
    do {
      worker = supervisor.await(take(rank).orElseGet(supervisor::start));
    } while (!worker.alive());
    T result = use.of(worker);
    synchronized (idle) {
      if (worker.alive()) {
        idle.addFirst(CompletableFuture.completedFuture(worker));
      } else {
        idle.addLast(supervisor.start());
      }
    }
    return result;
  }

  private Optional<CompletableFuture<Worker>> take(ToLongFunction<Worker> rank) {
    synchronized (idle) {
      Optional<CompletableFuture<Worker>> best =
          idle.stream()
              .min(
                  Comparator.comparingLong(
                      worker ->
                          worker.isDone() && !worker.isCompletedExceptionally()
                              ? rank.applyAsLong(worker.join())
                              : Long.MAX_VALUE));
      best.ifPresent(idle::remove);
      return best;
    }
  }
}
