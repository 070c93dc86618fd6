package org.lectern.web.grading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Allows each learner so many answers, or runs, in any minute. */
final class RateLimit {
  private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);

  private record Use(long learner, long time) {}

  private final int allowed;
  private final String what;
  private final LongSupplier nanoTime;
  private final Deque<Use> lastMinute = new ArrayDeque<>();
  private final Map<Long, Integer> counts = new HashMap<>();

  /** {@code what} names them for the learner, in the plural. */
  RateLimit(int allowed, String what, LongSupplier nanoTime) {
    this.allowed = allowed;
    this.what = what;
    this.nanoTime = nanoTime;
  }

  /** Counts one, or throws {@link BusyException}. */
  synchronized void admit(long learner) {
    long now = nanoTime.getAsLong();
    while (!lastMinute.isEmpty() && now - lastMinute.getFirst().time() >= MINUTE) {
      counts.computeIfPresent(
          lastMinute.removeFirst().learner(), (id, count) -> count == 1 ? null : count - 1);
    }
    if (counts.getOrDefault(learner, 0) >= allowed) {
      throw new BusyException(
          false,
          "The limit is " + allowed + " " + what + " a minute. Wait a little, then try again.");
    }
    lastMinute.addLast(new Use(learner, now));
    counts.merge(learner, 1, Integer::sum);
  }
}
