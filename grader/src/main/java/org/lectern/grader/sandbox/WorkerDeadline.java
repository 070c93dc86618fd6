package org.lectern.grader.sandbox;

import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When to give up on a worker. Processor time is the measure, so that a busy machine does not fail
 * a right answer; the wall clock is for a worker that hangs without working.
 */
final class WorkerDeadline {
  /** Most answers end sooner, and are spared the cost of asking the system for their time. */
  private static final Duration UNMEASURED = Duration.ofMillis(500);

  private final long start = System.nanoTime();
  private final Duration processorLimit;
  private final Duration wallLimit;
  private @Nullable Duration usedBefore;

  WorkerDeadline(Duration processorLimit) {
    this.processorLimit = processorLimit;
    this.wallLimit = processorLimit.multipliedBy(5);
  }

  boolean passed(Process worker) {
    Duration waited = Duration.ofNanos(System.nanoTime() - start);
    if (waited.compareTo(UNMEASURED) < 0) {
      return false;
    }
    Duration used =
        Stream.concat(Stream.of(worker.toHandle()), worker.descendants())
            .flatMap(process -> process.info().totalCpuDuration().stream())
            .reduce(Duration.ZERO, Duration::plus);
    if (usedBefore == null) {
      usedBefore = used;
    }
    return waited.compareTo(wallLimit) > 0 || used.minus(usedBefore).compareTo(processorLimit) > 0;
  }
}
