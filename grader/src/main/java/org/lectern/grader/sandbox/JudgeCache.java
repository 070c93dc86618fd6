package org.lectern.grader.sandbox;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.java.JavaKind;
import org.lectern.grader.kind.javascript.JavaScriptKind;
import org.lectern.grader.kind.jsp.JspKind;
import org.lectern.grader.kind.sql.SqlKind;
import org.lectern.grader.runtime.jvm.guard.PasswordHashCache;
import org.lectern.grader.runtime.jvm.run.RunningLocation;

/** A worker's prepared exercises. The least recently used one makes room for a new one. */
public final class JudgeCache {
  static final int CAPACITY = 48;

  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<Exercise, Judge> prepared = new LinkedHashMap<>(CAPACITY, 0.75f, true);

  /** The register of kinds. Each is made on first use, so that SQL never waits for javac. */
  private static Kind kind(String name) {
    Map<String, Supplier<Kind>> known = new HashMap<>();
    known.put("sql", () -> new SqlKind());
    known.put("java", () -> new JavaKind());
    known.put("javascript", () -> new JavaScriptKind());
    known.put("jsp", () -> new JspKind());
    Supplier<Kind> kind = known.get(name);
    if (kind == null) {
      throw new BrokenExerciseException("exercise.md: there is no kind \"" + name + "\".");
    }
    return kind.get();
  }

  /** What it gives runs code in this process, with no outer wall. */
  public Judge of(Exercise exercise) {
    Judge judge = prepared.get(exercise);
    if (judge == null) {
      if (prepared.size() == CAPACITY) {
        Iterator<Judge> oldest = prepared.values().iterator();
        oldest.next().close();
        oldest.remove();
      }
      judge = kinds.computeIfAbsent(exercise.kind(), JudgeCache::kind).prepare(exercise);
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
