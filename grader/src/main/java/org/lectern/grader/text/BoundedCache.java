package org.lectern.grader.text;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps results that are slow to make. When it is full, the oldest goes. Safe for many threads. */
public final class BoundedCache<K, V> {
  private final int capacity;
  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final Set<K> oldestFirst = new LinkedHashSet<>();

  public BoundedCache(int capacity) {
    this.capacity = capacity;
  }

  public @Nullable V get(K key) {
    return values.get(key);
  }

  /** Threads that want the same key wait for one of them. A null is not kept. */
  public @Nullable V get(K key, Function<K, @Nullable V> make) {
    V known = values.get(key);
    if (known != null) {
      return known;
    }
    V made = values.computeIfAbsent(key, make);
    if (made != null) {
      displacedBy(key).ifPresent(values::remove);
    }
    return made;
  }

  private synchronized Optional<K> displacedBy(K key) {
    oldestFirst.add(key);
    if (oldestFirst.size() <= capacity) {
      return Optional.empty();
    }
    K oldest = oldestFirst.iterator().next();
    oldestFirst.remove(oldest);
    return Optional.of(oldest);
  }
}
