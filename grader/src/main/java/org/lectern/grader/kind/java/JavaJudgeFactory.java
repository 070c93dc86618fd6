package org.lectern.grader.kind.java;

import jakarta.servlet.http.HttpServlet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.GivenSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.runtime.database.jdbc.JdbcSample;
import org.lectern.grader.runtime.junit.JUnitPlatform;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler;
import org.lectern.grader.runtime.jvm.guard.AllowList;
import org.lectern.grader.runtime.jvm.run.GivenCode;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.Snippet;

/** Java answers. All exercises share one JShell for each setting, and one JUnit launcher. */
public final class JavaJudgeFactory implements JudgeFactory {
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

  private static final String SERVLET_IMPORTS =
      "import jakarta.servlet.*;import jakarta.servlet.annotation.*;import jakarta.servlet.http.*;";

  /** What exercises must have in common to share a compiler. */
  private record Setting(int level, boolean database, boolean servlets) {}

  private final JUnitPlatform platform = new JUnitPlatform();
  private final Map<Setting, Toolchain> toolchains = new HashMap<>();

  @Override
  public Judge prepare(Exercise exercise) {
    boolean servlets = exercise.options(JavaOptions.class).servlet() != null;
    Toolchain shared =
        toolchains.computeIfAbsent(
            new Setting(exercise.javaLevel(), JdbcSample.isIn(exercise), servlets),
            this::toolchain);
    Toolchain toolchain = new Toolchain(shared.compiler(), shared.allowList(), given(exercise));
    Judge judge = new JavaJudge(exercise, toolchain, platform);
    return servlets ? new ServletJudge(exercise, toolchain, judge) : judge;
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
          "The course asks for Java "
              + level
              + ", but on this JDK the level must be from "
              + LOWEST_LEVEL
              + " to "
              + highest
              + ".");
    }
    if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
      throw new BrokenExerciseException(
          "Java exercises need a full JDK, and this Java has no JShell.");
    }
    List<String> lists = new ArrayList<>(setting.database() ? List.of("jdbc.txt") : List.of());
    String imports = setting.database() ? JDBC_IMPORTS : "";
    List<Path> classPath = JUnitPlatform.classPath();
    if (setting.servlets()) {
      lists.add("servlet.txt");
      imports += SERVLET_IMPORTS;
      classPath = JUnitPlatform.classPath(HttpServlet.class, Jsoup.class);
    }
    return new Toolchain(
        new SnippetCompiler(level, classPath, imports),
        new AllowList(lists.toArray(String[]::new)));
  }
}
