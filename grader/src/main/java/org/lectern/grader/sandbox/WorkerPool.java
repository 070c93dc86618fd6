package org.lectern.grader.sandbox;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import org.lectern.grader.verdict.Status;

/** Lends warm workers, first come first served, and starts more only when all are busy. */
public final class WorkerPool implements Workers {
  /** A worker can die of something outside the answer, so the answer gets another. */
  private static final int TRIES = 2;

  private static final String NO_WORKER = "Sandbox: no worker starts, so nothing can be graded: ";

  private final Settings settings;
  private final Supervisor supervisor;
  private final Semaphore turns;
  private final Deque<CompletableFuture<Worker>> idle = new ConcurrentLinkedDeque<>();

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
    supervisor = new Supervisor(settings);
    turns = new Semaphore(settings.workers(), true);
    idle.push(supervisor.start());
  }

  @Override
  public int size() {
    return settings.workers();
  }

  @Override
  public Reply call(Request request) {
    turns.acquireUninterruptibly();
    try {
      for (int tries = 1; ; tries++) {
        try {
          return lend(worker -> worker.call(request));
        } catch (IOException e) {
          if (tries == TRIES) {
            System.getLogger(WorkerPool.class.getName())
                .log(
                    System.Logger.Level.WARNING,
                    "A worker failed on " + request.exercise().id() + ": " + e.getMessage());
            return new Reply.Stopped(
                Status.ERROR,
                "Lectern failed to run this. The fault is not yours, and the log has the cause.");
          }
        }
      }
    } finally {
      turns.release();
    }
  }

  @Override
  public void warmUpWith(List<Request> requests) {
    List<CompletableFuture<Void>> warming = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      warming.add(
          CompletableFuture.runAsync(
              () -> warmOne(requests), work -> new Thread(work, "lectern-warm-up").start()));
    }
    warming.forEach(CompletableFuture::join);
  }

  private void warmOne(List<Request> requests) {
    turns.acquireUninterruptibly();
    try {
      lend(
          worker -> {
            for (Request request : requests) {
              worker.call(request);
            }
            return worker;
          });
    } catch (IOException e) {
      // The first answer starts another worker, and reports the cause if it lasts.
    } finally {
      turns.release();
    }
  }

  @Override
  public long restarts() {
    return supervisor.deaths();
  }

  /** Whether a worker starts at all. */
  public boolean works() {
    return !walls().startsWith(NO_WORKER);
  }

  @Override
  public String walls() {
    turns.acquireUninterruptibly();
    try {
      return lend(worker -> supervisor.walls());
    } catch (IOException e) {
      return NO_WORKER + e.getMessage();
    } finally {
      turns.release();
    }
  }

  @Override
  public void close() {
    supervisor.close();
  }

  private interface Use<T> {
    T of(Worker worker) throws IOException;
  }

  private <T> T lend(Use<T> use) throws IOException {
    Worker worker;
    do {
      worker = supervisor.await(Objects.requireNonNullElseGet(idle.poll(), supervisor::start));
    } while (!worker.alive());
    T result = use.of(worker);
    if (worker.alive()) {
      idle.addFirst(CompletableFuture.completedFuture(worker));
    } else {
      idle.addLast(supervisor.start());
    }
    return result;
  }
}
