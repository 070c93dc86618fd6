package org.lectern.grader.java;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.java.compile.Compiler;
import org.lectern.grader.java.guard.AllowList;
import org.lectern.grader.java.jdbc.Sample;
import org.lectern.grader.java.junit.Platform;
import org.lectern.grader.java.run.Toolchain;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;

/** Java answers. All exercises share one JShell for each setting, and one JUnit launcher. */
public final class JavaKind implements Kind {
  /** The first level with {@code var} and nestmates, which the wrapper class relies on. */
  private static final int LOWEST_LEVEL = 11;

  /** One by one, since {@code java.sql.*} would make the name Date ambiguous. */
  private static final String JDBC_IMPORTS =
      Stream.of(
              "BatchUpdateException",
              "Connection",
              "DatabaseMetaData",
              "DriverManager",
              "PreparedStatement",
              "ResultSet",
              "ResultSetMetaData",
              "Savepoint",
              "SQLException",
              "SQLIntegrityConstraintViolationException",
              "SQLSyntaxErrorException",
              "Statement",
              "Timestamp",
              "Types")
          .map(name -> "import java.sql." + name + ";")
          .collect(Collectors.joining());

  /** What exercises must have in common to share a compiler. */
  private record Setting(int level, boolean database) {}

  private final Platform platform = new Platform();
  private final Map<Setting, Toolchain> toolchains = new HashMap<>();

  @Override
  public Judge prepare(Exercise exercise) {
    return new JavaJudge(
        exercise,
        toolchains.computeIfAbsent(
            new Setting(exercise.javaLevel(), Sample.isIn(exercise)), this::toolchain),
        platform);
  }

  private Toolchain toolchain(Setting setting) {
    int level = setting.level();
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
    return new Toolchain(
        new Compiler(level, Platform.classPath(), setting.database() ? JDBC_IMPORTS : ""),
        setting.database() ? new AllowList("jdbc.txt") : new AllowList());
  }
}
