package org.lectern.grader.sandbox;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.runtime.jvm.guard.WorkCache;
import org.lectern.grader.runtime.jvm.run.RunningLocation;

/** A worker's prepared exercises. The least recently used one makes room for a new one. */
public final class JudgeCache {
  static final int CAPACITY = 48;

  /** The share of the heap beyond which too little is left for an answer. */
  private static final double FULL = 0.65;

  /** Each kind is started on first use, so that SQL never waits for javac. */
  private final Map<Kind, JudgeFactory> started = new HashMap<>();

  private final Map<Exercise, Judge> prepared = new LinkedHashMap<>(CAPACITY, 0.75f, true);

  private final BooleanSupplier memoryIsShort;

  public JudgeCache() {
    this(JudgeCache::heapIsNearlyFull);
  }

  JudgeCache(BooleanSupplier memoryIsShort) {
    this.memoryIsShort = memoryIsShort;
  }

  /** The judge runs code in this process, so only a worker may give it learners' code. */
  public Judge of(Exercise exercise) {
    Judge judge = prepared.get(exercise);
    if (judge == null) {
      // Exercises on a large sample can fill the heap before they fill the cache.
      int room = memoryIsShort.getAsBoolean() ? prepared.size() * 3 / 4 : CAPACITY - 1;
      for (Iterator<Judge> oldest = prepared.values().iterator(); prepared.size() > room; ) {
        oldest.next().close();
        oldest.remove();
      }
      judge = started.computeIfAbsent(Kind.of(exercise), Kind::start).prepare(exercise);
      prepared.put(exercise, judge);
    }
    return judge;
  }

  /** Drops what was kept only to make the last answer quick. */
  void forgetAnswer() {

    WorkCache.forget();
    RunningLocation.forget();
  }

  private static boolean heapIsNearlyFull() {
    if (heapInUse() > FULL) {
      System.gc();
    }
    return heapInUse() > FULL;
  }

  private static double heapInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
