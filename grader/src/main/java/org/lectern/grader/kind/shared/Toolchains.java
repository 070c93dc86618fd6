package org.lectern.grader.kind.shared;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.GivenSource;
import org.lectern.grader.runtime.database.jdbc.JdbcSample;
import org.lectern.grader.runtime.junit.JUnitPlatform;
import org.lectern.grader.runtime.jvm.compile.ProjectCompiler;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler;
import org.lectern.grader.runtime.jvm.guard.AllowList;
import org.lectern.grader.runtime.jvm.run.GivenCode;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.Snippet;

/** Makes each exercise's toolchain. Exercises with the same setting share one JShell. */
public final class Toolchains {
  /** The first level with {@code var} and nestmates, which the wrapper class relies on. */
  private static final int LOWEST_LEVEL = 11;

  /** One by one, since {@code java.sql.*} would make the name Date ambiguous. */
  private static final String JDBC_IMPORTS =
      """
      BatchUpdateException Blob CallableStatement Clob Connection DatabaseMetaData DriverManager PreparedStatement
      ResultSet ResultSetMetaData Savepoint SQLException SQLIntegrityConstraintViolationException
      SQLSyntaxErrorException Statement Timestamp Types
      """
          .replaceAll("(\\w+)\\s", "import java.sql.$1;");

  /** What exercises must have in common to share a compiler. */
  private record Setting(int level, boolean database) {}

  private final Map<Setting, Toolchain> toolchains = new HashMap<>();
  private final String imports;
  private final List<String> allowLists;
  private final List<Path> classPath;

  /**
   * Takes what a kind adds to plain Java.
   *
   * @param allowLists resources that widen the {@link AllowList}
   * @param libraries one class from each further jar that code is compiled against
   */
  public Toolchains(String imports, List<String> allowLists, Class<?>... libraries) {
    this.imports = imports;
    this.allowLists = allowLists;
    this.classPath = JUnitPlatform.classPath(libraries);
  }

  public Toolchain of(Exercise exercise) {
    Setting setting = new Setting(exercise.javaLevel(), JdbcSample.isIn(exercise));
    Toolchain shared = toolchains.computeIfAbsent(setting, this::toolchain);
    return new Toolchain(shared.compiler(), shared.javac(), shared.allowList(), given(exercise));
  }

  private static GivenCode given(Exercise exercise) {
    List<JavaSource> sources = new ArrayList<>();
    for (GivenSource file : exercise.files().given()) {
      JavaSource source = JavaSolution.parse(file.name(), file.code());
      if (!source.snippets(Snippet.Statement.class).isEmpty()
          || !source.snippets(Snippet.Expression.class).isEmpty()) {
        throw new BrokenExerciseException(
            file.name()
                + ": given code can declare classes, methods and variables, but has no statements of its own.");
      }
      sources.add(source);
    }
    return new GivenCode(sources);
  }

  private Toolchain toolchain(Setting setting) {
    int level = setting.level();
    int highest = Runtime.version().feature();
    if (level < LOWEST_LEVEL || level > highest) {
      throw new BrokenExerciseException(
          "The course asks for Java %s, but on this JDK the level must be from %s to %s."
              .formatted(level, LOWEST_LEVEL, highest));
    }
    if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
      throw new BrokenExerciseException(
          "Java exercises need a full JDK, and this Java has no JShell.");
    }
    List<String> lists = new ArrayList<>(setting.database() ? List.of("jdbc.txt") : List.of());
    lists.addAll(allowLists);
    return new Toolchain(
        new SnippetCompiler(level, classPath, (setting.database() ? JDBC_IMPORTS : "") + imports),
        new ProjectCompiler(level, classPath),
        new AllowList(lists.toArray(String[]::new)),
        GivenCode.NONE);
  }
}
