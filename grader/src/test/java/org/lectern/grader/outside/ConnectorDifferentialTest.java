package org.lectern.grader.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.java.Club;
import org.lectern.grader.text.AnswerFiles;

/** Holds Lectern's JDBC driver to Connector/J on a real MySQL. */
@Tag("slow")
class ConnectorDifferentialTest {
  /**
   * Cases about Lectern's own advice, or about addresses, which an export replaces. And Connector/J
   * itself breaks if a call with a literal among its marks names a parameter.
   */
  private static final Pattern ONLY_IN_LECTERN =
      Pattern.compile(
          "(?s)# (A beginner's slip|A wrong address|Settings can come|A callable statement has).*");

  @TempDir static Path base;

  @TestFactory
  Stream<DynamicTest> theCasesPrintWhatTheyDoInLectern() {
    return Stream.of(Club.resource("jdbc-cases.txt").split("\n\n"))
        .filter(ONLY_IN_LECTERN.asMatchPredicate().negate())
        .map(text -> text.lines().toList())
        .map(lines -> dynamicTest(lines.get(0), () -> check(lines.subList(1, lines.size()))));
  }

  @TestFactory
  Stream<DynamicTest> theCoursesCodeWorksThere() {
    return Exports.ofTheCourse(
            setting ->
                setting.format().name().equals("java")
                    && setting.database().schema() != null
                    && setting.dialect() == SqlDialect.MYSQL)
        .stream()
        .filter(code -> code.files().joined().matches("(?s).*(DriverManager|Connection).*"))
        .map(code -> dynamicTest(code.name(), () -> check(code)));
  }

  private static void check(List<String> lines) throws Exception {
    String code =
        Club.PRELUDE
            + lines.stream()
                .filter(line -> !line.startsWith("> "))
                .collect(Collectors.joining("\n"));
    try (URLClassLoader project =
        load(new Exports.Code("case", Club.exercise("", "", ""), AnswerFiles.of(code)))) {
      assertThat(printedBy(project).lines().map(line -> "> " + line))
          .containsExactlyElementsOf(lines.stream().filter(line -> line.startsWith("> ")).toList());
    }
  }

  /** A program must print the same, and the exercise's visible tests must pass. */
  private static void check(Exports.Code code) throws Exception {
    Set<String> before = Set.of(new File(".").list());
    try {
      run(code);
    } finally {
      // Outside Lectern, the files that code writes are real.
      String text = code.files().joined() + code.setting().file("tests.jsh");
      for (String name : new File(".").list()) {
        if (!before.contains(name) && text.contains('"' + name + '"')) {
          Files.delete(Path.of(name));
        }
      }
    }
  }

  private static void run(Exports.Code code) throws Exception {
    try (URLClassLoader project = load(code)) {
      if (project.findResource("app/Start.class") != null) {
        try (Judge judge = code.judge()) {
          assertThat(printedBy(project)).isEqualTo(judge.run(code.files(), "").printed());
        }
      }
      if (project.findResource("app/AnswerTest.class") != null) {
        SummaryGeneratingListener results = new SummaryGeneratingListener();
        LauncherFactory.create()
            .execute(
                LauncherDiscoveryRequestBuilder.request()
                    .selectors(DiscoverySelectors.selectClass(project.loadClass("app.AnswerTest")))
                    .filters(EngineFilter.includeEngines("junit-jupiter"))
                    .build(),
                results);
        assertThat(results.getSummary().getFailures())
            .extracting(failure -> failure.getException().toString())
            .isEmpty();
        assertThat(results.getSummary().getTestsSucceededCount()).isPositive();
      }
    }
  }

  private static URLClassLoader load(Exports.Code code) throws Exception {
    Path classes = Exports.build(code, Files.createTempDirectory(base, "project"));
    return new URLClassLoader(new URL[] {classes.toUri().toURL()});
  }

  private static String printedBy(ClassLoader project) throws ReflectiveOperationException {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      project
          .loadClass("app.Start")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }
}
