package org.lectern.grader.runtime.jvm.guard;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Results of slow work that depend on their key alone, such as a password's hash or a parsed
 * statement. Those of an exercise's solution serve all its answers. An answer's own are dropped
 * with it, or the next answer could tell from timing what this one did.
 */
public final class WorkCache {
  /** In characters of keys, for the solution and for the running code each. */
  private static final int ROOM = 60_000;

  private static final int LARGEST = 2_000;
  private static final int SMALLEST = 50;

  private record Entry(Object result, int size) {}

  private static final WorkCache RUNNING = new WorkCache();
  private static WorkCache inUse = new WorkCache();

  private final Map<Object, Entry> entries = new HashMap<>();
  private int size;

  /** Lets the code that runs next find this cache's results. */
  public void use() {
    inUse = this;
  }

  /** Takes over what the running code has worked out. That code must be the solution. */
  public void keepResults() {
    RUNNING.entries.forEach(this::put);
  }

  /** Leaves nothing for the next answer to find. */
  public static void forget() {
    RUNNING.clear();
    inUse = RUNNING;
  }

  public static <V> @Nullable V find(Object key, Class<V> type) {
    Entry known = inUse.entries.get(key);
    Entry entry = known == null ? RUNNING.entries.get(key) : known;
    return entry == null ? null : type.cast(entry.result());
  }

  /** Notes a result, which nothing may change afterwards. */
  public static void add(Object key, int characters, Object result) {
    if (characters <= LARGEST) {
      if (RUNNING.size > ROOM - LARGEST) {
        RUNNING.clear();
      }
      RUNNING.put(key, new Entry(result, Math.max(SMALLEST, characters)));
    }
  }

  private void put(Object key, Entry entry) {
    if (size + entry.size() <= ROOM && entries.putIfAbsent(key, entry) == null) {
      size += entry.size();
    }
  }

  private void clear() {
    entries.clear();
    size = 0;
  }
}
