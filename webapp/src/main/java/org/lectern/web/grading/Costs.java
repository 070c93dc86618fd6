package org.lectern.web.grading;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.lectern.web.store.Item;

/** How long each item's verdicts take, so that in a queue the quick ones can go first. */
final class Costs {
  private static final int WAIT_FOR_COST = 20;

  /** Bounds the wait, and what one endless loop can do to an exercise's estimate. */
  private static final long MOST_NANOS = Duration.ofMillis(200).toNanos();

  private final Map<Item, Long> nanos = new ConcurrentHashMap<>();

  /** For how long an answer lets later ones pass. */
  Duration givesWay(Item item) {
    return Duration.ofNanos(nanos.getOrDefault(item, 0L) * WAIT_FOR_COST);
  }

  <T> T timing(Item item, Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    nanos.merge(
        item, Math.min(System.nanoTime() - start, MOST_NANOS), (old, now) -> (old + now) / 2);
    return result;
  }
}
