package org.lectern.grader.sandbox;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.runtime.jvm.guard.PasswordHashCache;
import org.lectern.grader.runtime.jvm.run.RunningLocation;

/** A worker's prepared exercises. The least recently used one makes room for a new one. */
public final class JudgeCache {
  static final int CAPACITY = 48;

  /** Each kind is started on first use, so that SQL never waits for javac. */
  private final Map<Kind, JudgeFactory> started = new HashMap<>();

  private final Map<Exercise, Judge> prepared = new LinkedHashMap<>(CAPACITY, 0.75f, true);

  /** The judge runs code in this process, so only a worker may give it learners' code. */
  public Judge of(Exercise exercise) {
    Judge judge = prepared.get(exercise);
    if (judge == null) {
      if (prepared.size() == CAPACITY) {
        Iterator<Judge> oldest = prepared.values().iterator();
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
    PasswordHashCache.forget();
    RunningLocation.forget();
  }
}
