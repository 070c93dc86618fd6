package org.lectern.grader.kind.registry;

import java.util.List;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.Kind;

/** The kinds of exercise. To add a kind, add one line to {@link #ALL}. */
public final class Kinds {
  /** Of two kinds that share a language, the usual one comes first. */
  public static final List<Kind> ALL =
      List.of(
          new org.lectern.grader.kind.sql.SqlKind(),
          new org.lectern.grader.kind.java.JavaKind(),
          new org.lectern.grader.kind.servlet.ServletKind(),
          new org.lectern.grader.kind.javascript.JavaScriptKind(),
          new org.lectern.grader.kind.jsp.JspKind());

  private Kinds() {}

  public static Kind named(String name) {
    return ALL.stream()
        .filter(kind -> kind.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new BrokenExerciseException("exercise.md: there is no kind \"" + name + "\"."));
  }
}
