package org.lectern.grader.java;

import java.util.HashMap;
import java.util.Map;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.java.compile.Compiler;
import org.lectern.grader.java.guard.AllowList;
import org.lectern.grader.java.junit.Platform;
import org.lectern.grader.java.run.Toolchain;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;

/** Java answers. All exercises share one JShell for each language level, and one JUnit launcher. */
public final class JavaKind implements Kind {
  /** The first level with {@code var} and nestmates, which the wrapper class relies on. */
  private static final int LOWEST_LEVEL = 11;

  private final AllowList allowList = new AllowList();
  private final Platform platform = new Platform();
  private final Map<Integer, Toolchain> toolchains = new HashMap<>();

  @Override
  public Judge prepare(Exercise exercise) {
    return new JavaJudge(
        exercise, toolchains.computeIfAbsent(exercise.javaLevel(), this::toolchain), platform);
  }

  private Toolchain toolchain(int level) {
    int highest = Runtime.version().feature();
    if (level < LOWEST_LEVEL || level > highest) {
      throw new ExerciseFault(
          "The course asks for Java "
              + level
              + ", but on this JDK the level must be from "
              + LOWEST_LEVEL
              + " to "
              + highest
              + ".");
    }
    if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
      throw new ExerciseFault("Java exercises need a full JDK, and this Java has no JShell.");
    }
    return new Toolchain(new Compiler(level, Platform.classPath()), allowList);
  }
}
