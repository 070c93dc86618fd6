package org.lectern.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.TestCourse;
import org.lectern.grader.text.TextFile;

@Tag("slow")
class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void everyFaultThatRunningShowsIsListed() {
    new TestCourse(folder)
        .withSql()
        .file("exercises/tall/starter.sql", "SELECT name FROM plants WHERE 100 < height")
        .file("exercises/tall/right/short.sql", "SELECT name FROM plants")
        .file(
            "exercises/tall/wrong/fine.sql",
            "-- A hint.\nSELECT name FROM plants WHERE height >= 101")
        .withLesson(
            """
            ```sql run
            SELECT colour FROM plants
            ```

            ```sql run fails
            SELECT 1
            ```

            ```sql run
            SELECT name FROM plants WHERE id = 1
            ```

            ```output
            | name  |
            | birch |
            ```
            """);
    Invocation run = Invocation.of("check", "--course", folder);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "starter.sql: error: this must not pass",
            "short.sql: error: this must pass",
            "fine.sql: error: this must not pass",
            "one.md:6: error: this example does not run",
            "one.md:10: error: this example is marked as one that fails",
            "one.md:14: error: the output beneath",
            "| fern |",
            "warning: no lesson links to this exercise",
            "6 errors");
  }

  @Test
  void survivingMutantIsListedUntilItIsMarkedEquivalent() {
    TestCourse course =
        new TestCourse(folder)
            .withJava()
            .file(
                "exercises/numbers/twice/solution.jsh",
                "int twice(int n) { return n > 100 ? 0 : n * 2; }");
    Invocation weak = Invocation.of("check", "--course", folder, "numbers/twice");
    assertThat(weak.exitCode()).isZero();
    List<String> survivors =
        Pattern.compile("accepts the mutant \"(.*)\"\\. Make")
            .matcher(weak.out())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(survivors).anyMatch(change -> change.contains(">="));
    String marks =
        survivors.stream()
            .map(change -> "  - mutant: '" + change + "'\n    why: Never tested.\n")
            .collect(Collectors.joining());
    course.file(
        "exercises/numbers/twice/exercise.md",
        "---\ntitle: T\nkind: java\nequivalent:\n" + marks + "---\n");
    assertThat(Invocation.of("check", "--course", folder).out())
        .contains(survivors.size() + " marked equivalent", "0 errors, 0 warnings");
  }

  @Test
  void skeletonsAreSound() {
    assertThat(Invocation.of("new", "course", folder).exitCode()).isZero();
    for (String language : List.of("sql", "java", "javascript", "jsp")) {
      assertThat(
              Invocation.of(
                      "new", "exercise", "new-" + language, "--kind", language, "--course", folder)
                  .err())
          .isEmpty();
    }
    for (String kind : List.of("sql", "java")) {
      Invocation.of(
          "new",
          "exercise",
          "derby-" + kind,
          "--kind",
          kind,
          "--dialect",
          "derby",
          "--course",
          folder);
      assertThat(folder.resolve("exercises/derby-" + kind + "/exercise.md"))
          .content()
          .contains("\ndialect: derby\n");
    }
    assertThat(
            Invocation.of("new", "exercise", "odd", "--dialect", "derbi", "--course", folder).err())
        .contains("Did you mean");
    assertThat(Invocation.of("check", "--course", folder).out())
        .contains("0 errors")
        .doesNotContain("accepts the mutant");
  }

  @Test
  void firstCourseOfTheAuthoringGuideIsSound() throws IOException {
    TestCourse course = new TestCourse(folder);
    String guide = TextFile.read(Path.of("../docs/authoring.md"));
    Pattern.compile("(?ms)^`([\\w/.-]+)`\n\n(`{3,})\\w+\n(.*?)^\\2$")
        .matcher(guide)
        .results()
        .forEach(file -> course.file(file.group(1), file.group(3)));
    Invocation run = Invocation.of("check", "--course", folder);
    assertThat(run.err()).contains("exercise long-reads", "lesson shelves");
    assertThat(run.out()).contains("0 errors, 0 warnings");
  }
}
