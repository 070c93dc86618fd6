package org.lectern.grader.runtime.jvm.thread;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The points in metered code at which a thread can lose its turn. */
public final class Preemption {
  private static final Set<Class<?>> NOT_THREAD_SAFE =
      Set.of(
          ArrayList.class,
          LinkedList.class,
          ArrayDeque.class,
          PriorityQueue.class,
          HashSet.class,
          LinkedHashSet.class,
          TreeSet.class,
          HashMap.class,
          LinkedHashMap.class,
          TreeMap.class);

  private static long pointsLeft = Long.MAX_VALUE;

  private Preemption() {}

  static void after(long points) {
    pointsLeft = points;
  }

  static void never() {
    after(Long.MAX_VALUE);
  }

  public static void point() {
    if (--pointsLeft < 0) {
      ProgramThreads.scheduler().preempt();
    }
  }

  /**
   * The point before a call that changes a collection. The JDK's code has no points, so a race
   * inside it cannot happen. But if another thread changes the collection now, no lock kept it out.
   */
  public static void beforeChange(@Nullable Object collection) {
    if (--pointsLeft >= 0) {
      return;
    }
    int size = size(collection);
    ProgramThreads.scheduler().preempt();
    if (collection != null && size(collection) != size) {
      throw new ConcurrentModificationException(
          "Two threads changed this %s at the same time, and it is not thread-safe"
              .formatted(collection.getClass().getSimpleName()));
    }
  }

  private static int size(@Nullable Object collection) {
    if (collection == null || !NOT_THREAD_SAFE.contains(collection.getClass())) {
      return 0;
    }
    return collection instanceof Map<?, ?> map ? map.size() : ((Collection<?>) collection).size();
  }
}
