package org.lectern.grader.sandbox;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Starts workers, inside bubblewrap where that works, and kills those that pass their deadline. */
final class WorkerSupervisor implements AutoCloseable {
  private static final int CHECK_MILLIS = 250;
  private static final String CLOSED = "the grader is closed";

  /** Linux ends a bubblewrap child with the thread that started it, so one thread starts all. */
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread supervisor = new Thread(work, "lectern-supervisor");
            supervisor.setDaemon(true);
            return supervisor;
          });

  private final Set<Worker> running = ConcurrentHashMap.newKeySet();
  private final AtomicLong deaths = new AtomicLong();
  private final Duration answerTime;
  private @Nullable WorkerCommandLine command;
  private volatile @Nullable Path bubblewrap;
  private volatile String withoutBubblewrap;
  private volatile boolean bubblewrapWorks;

  WorkerSupervisor(WorkerPool.Settings settings) {
    answerTime = settings.answerTime();
    bubblewrap = settings.bubblewrap() ? Bubblewrap.find().orElse(null) : null;
    withoutBubblewrap = settings.bubblewrap() ? "it is not installed" : "it is switched off";
    thread.scheduleWithFixedDelay(
        this::checkWorkers, CHECK_MILLIS, CHECK_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Starts a worker without waiting for it. */
  CompletableFuture<Worker> start() {
    try {
      return CompletableFuture.supplyAsync(this::spawn, thread);
    } catch (RejectedExecutionException e) {
      return CompletableFuture.failedFuture(new IOException(CLOSED, e));
    }
  }

  /** Waits until a started worker takes requests. */
  Worker await(CompletableFuture<Worker> starting) throws IOException {
    Worker worker;
    try {
      worker = starting.join();
    } catch (CompletionException e) {
      throw new IOException("a worker cannot be started: " + e.getMessage(), e);
    }
    try {
      worker.awaitReady();
    } catch (IOException e) {
      // Once bubblewrap has worked, a failed start must never switch it off.
      if (!worker.inBubblewrap() || bubblewrapWorks) {
        throw e;
      }
      withoutBubblewrap = Bubblewrap.failure(String.valueOf(e.getMessage()));
      bubblewrap = null;
      return await(start());
    }
    if (worker.inBubblewrap()) {
      bubblewrapWorks = true;
    }
    return worker;
  }

  long deaths() {
    return deaths.get();
  }

  /** Which protections are in use. It is certain once a worker has started. */
  String describeSandbox() {
    return "Sandbox: allow-list, step budget, %s MB and %s s an answer%s"
        .formatted(
            WorkerCommandLine.HEAP_MEGABYTES,
            answerTime.toSeconds(),
            withoutBubblewrap().map(why -> ". " + why).orElse(", bubblewrap."));
  }

  Optional<String> withoutBubblewrap() {
    return bubblewrap == null
        ? Optional.of("No bubblewrap: " + withoutBubblewrap + ".")
        : Optional.empty();
  }

  @Override
  public synchronized void close() {
    if (!thread.isShutdown()) {
      CompletableFuture.runAsync(this::stopAll, thread).join();
    }
  }

  private void stopAll() {
    thread.shutdown();
    running.forEach(Worker::stop);
  }

  private Worker spawn() {
    try {
      if (thread.isShutdown()) {
        throw new IOException(CLOSED);
      }
      if (command == null) {
        command = new WorkerCommandLine();
      }
      Path program = bubblewrap;
      Worker worker = new Worker(command.builder(program).start(), program != null, answerTime);
      running.add(worker);
      return worker;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void checkWorkers() {
    running.forEach(Worker::killIfOverdue);
    List<Worker> dead = running.stream().filter(worker -> !worker.alive()).toList();
    dead.forEach(running::remove);
    deaths.addAndGet(dead.size());
  }
}
