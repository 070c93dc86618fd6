package org.lectern.grader.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.runtime.CodeLocation;
import org.lectern.grader.verdict.Status;

/** The supervisor's end of one worker process. One thread uses it at a time; any may kill it. */
final class Worker {
  /** The exit code of a JVM under {@code -XX:+ExitOnOutOfMemoryError}. */
  static final int OUT_OF_MEMORY = 3;

  private static final Duration PREPARATION_TIME = Duration.ofSeconds(30);

  /** For a project's solution to pass its tests. It is also the most extra time for an answer. */
  private static final Duration PROJECT_TIME = Duration.ofMinutes(5);

  private static final int ERROR_OUTPUT_BYTES = 4096;

  private final Process process;
  private final Wire wire;
  private final boolean inBubblewrap;
  private final Duration answerTime;
  private final CompletableFuture<String> errorOutput = new CompletableFuture<>();

  /** The ids of the exercises that it has prepared, the least recently used first. */
  private final Set<String> prepared = new LinkedHashSet<>();

  private final AtomicLong served = new AtomicLong();
  private volatile boolean ready;
  private volatile @Nullable WorkerDeadline deadline;
  private volatile boolean overdue;

  Worker(Process process, boolean inBubblewrap, Duration answerTime) {
    this.process = process;
    this.inBubblewrap = inBubblewrap;
    this.answerTime = answerTime;
    this.wire = new Wire(process.getInputStream(), process.getOutputStream());
    Thread listener = new Thread(this::keepErrorOutput, "lectern-worker-errors");
    listener.setDaemon(true);
    listener.start();
  }

  boolean inBubblewrap() {
    return inBubblewrap;
  }

  boolean alive() {
    return !overdue && process.isAlive();
  }

  long served() {
    return served.get();
  }

  boolean hasPrepared(Exercise exercise) {
    return prepared.contains(exercise.id());
  }

  void awaitReady() throws IOException {
    if (!ready) {
      deadline = new WorkerDeadline(PREPARATION_TIME);
      try {
        wire.receive(Wire.Ready.class);
        ready = true;
      } catch (IOException e) {
        throw failure(e);
      } finally {
        deadline = null;
      }
    }
  }

  /** Throws if the worker breaks the protocol, or dies of anything but a limit. */
  <R> Reply<R> call(Request<R> request) throws IOException {
    remember(request.exercise());
    boolean started = false;
    CodeLocation location = null;
    Duration allowed = answerTime;
    deadline = new WorkerDeadline(request.exercise().isProject() ? PROJECT_TIME : PREPARATION_TIME);
    try {
      Object message = offer(request);
      if (message == null) {
        return error(request, "is larger than the limit of " + (Wire.MAX_BYTES >> 20) + " MB.");
      }
      if (message instanceof Wire.Started start) {
        started = true;
        allowed =
            allowed.plusMillis(Math.max(0, Math.min(start.extraMillis(), PROJECT_TIME.toMillis())));
        deadline =
            new WorkerDeadline(request instanceof Request.Review ? PREPARATION_TIME : allowed);
        do {
          message = wire.receive(Wire.Busy.class, request.resultType(), Reply.Stopped.class);
          location = message instanceof Wire.Busy busy ? busy.location() : location;
        } while (message instanceof Wire.Busy);
      }
      return Wire.reply(message, request.resultType());
    } catch (IOException e) {
      IOException failure = failure(e);
      if (!overdue && (process.isAlive() || process.exitValue() != OUT_OF_MEMORY)) {
        throw failure;
      }
      String resource = overdue ? "time." : "memory.";
      return started
          ? limit(location, allowed)
          : error(request, "is at fault. Its solution or its data needs too much " + resource);
    } finally {
      deadline = null;
    }
  }

  /** Sends a request, and returns the first message about it; or null if it is too large. */
  private @Nullable Object offer(Request<?> request) throws IOException {
    if (!wire.send(request)) {
      return null;
    }
    Object first = wire.receive(Wire.Started.class, Reply.Stopped.class, Wire.SampleWanted.class);
    if (!(first instanceof Wire.SampleWanted)) {
      return first;
    }
    return wire.sendWithSample(request)
        ? wire.receive(Wire.Started.class, Reply.Stopped.class)
        : null;
  }

  private static <R> Reply<R> error(Request<R> request, String fault) {
    return new Reply.Stopped<>(
        Status.ERROR, "The exercise " + request.exercise().id() + " " + fault);
  }

  private void remember(Exercise exercise) {
    served.incrementAndGet();
    prepared.remove(exercise.id());
    prepared.add(exercise.id());
    if (prepared.size() > JudgeCache.CAPACITY) {
      prepared.remove(prepared.iterator().next());
    }
  }

  void killIfOverdue() {
    WorkerDeadline current = deadline;
    // Measuring takes a moment, in which the next answer may have started.
    if (current != null && current.passed(process) && current == deadline) {
      overdue = true;
      kill();
    }
  }

  void kill() {
    process.toHandle().destroyForcibly();
  }

  /**
   * Killing bubblewrap while it starts would leave its child running, so a new worker ends by
   * itself.
   */
  void stop() {
    if (inBubblewrap && !ready) {
      try {
        process.getOutputStream().close();
      } catch (IOException gone) {
        // It has ended already.
      }
      awaitExit();
    }
    kill();
  }

  private void awaitExit() {
    process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join();
  }

  private <R> Reply<R> limit(@Nullable CodeLocation location, Duration allowed) {
    String where = location == null ? "" : " " + location.words();
    return new Reply.Stopped<>(
        Status.LIMIT,
        overdue
            ? "Your code was stopped at the time limit of %s seconds%s. Look for work that never ends."
                .formatted(allowed.toSeconds(), where)
            : "Your code was stopped at the memory limit of %s MB%s. Look for something that grows without end."
                .formatted(WorkerCommandLine.HEAP_MEGABYTES, where),
        "",
        location == null ? null : location.position());
  }

  /** Waits for the end of a worker whose pipe broke, and says what is known of it. */
  private IOException failure(IOException cause) {
    // Its own exit code tells why it ended, so it gets a moment before it is killed.
    awaitExit();
    kill();
    String printed = errorOutput.completeOnTimeout("", 2, TimeUnit.SECONDS).join();
    process.destroyForcibly();
    return new IOException(printed.isEmpty() ? "the worker ended without a word" : printed, cause);
  }

  private void keepErrorOutput() {
    byte[] printed = {};
    try (InputStream errors = process.getErrorStream()) {
      printed = errors.readNBytes(ERROR_OUTPUT_BYTES);
      errors.transferTo(OutputStream.nullOutputStream());
    } catch (IOException closed) {
      // The process is gone, and what it printed so far is all there is.
    }
    errorOutput.complete(new String(printed, UTF_8).strip());
  }
}
