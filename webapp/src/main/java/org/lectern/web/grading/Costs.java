package org.lectern.web.grading;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.lectern.web.store.Item;

/** How long each item's verdicts take, so that in a queue the quick ones can go first. */
final class Costs {
  private static final Duration SLOW = Duration.ofMillis(75);
  private static final Duration GIVES_WAY = Duration.ofSeconds(8);

  /** So that one endless loop, or preparing the exercise, does not make a quick one look slow. */
  private static final long MOST_NANOS = Duration.ofMillis(200).toNanos();

  private final Map<Item, Long> averageNanos = new ConcurrentHashMap<>();

  /** For how long an answer lets later ones pass. */
  Duration givesWay(Item item) {
    return averageNanos.getOrDefault(item, 0L) > SLOW.toNanos() ? GIVES_WAY : Duration.ZERO;
  }

  <T> T timing(Item item, Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    long quarter = Math.min(System.nanoTime() - start, MOST_NANOS) / 4;
    averageNanos.merge(item, quarter, (old, latest) -> old * 3 / 4 + latest);
    return result;
  }
}
