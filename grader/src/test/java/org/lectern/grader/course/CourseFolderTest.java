package org.lectern.grader.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.TestCourse;
import org.lectern.grader.kind.registry.Kinds;

class CourseFolderTest {
  @TempDir Path folder;
  private TestCourse files;

  @BeforeEach
  void writeExercise() {
    files = new TestCourse(folder).withSql();
  }

  private Course load() {
    return new CourseFolder(folder, Kinds.ALL).course();
  }

  private String problems() {
    try {
      load();
      return "";
    } catch (CourseException e) {
      return e.getMessage().replace(folder + File.separator, "").replace(File.separatorChar, '/');
    }
  }

  @Test
  void lessonIsCutIntoBlocksInReadingOrder() {
    files.withLesson(
        """
        First.

        ```sql run
        SELECT 1;
        ```

        ```output
        1
        ```

        [Try](../../exercises/tall/exercise.md)

        ```question
        id: zero
        kind: number
        ask: How many?
        answer: 0
        explain: None.
        ```

        Last.
        """);
    List<Block> blocks = load().lessons().get(0).blocks();
    assertThat(blocks).hasSize(5);
    assertThat(blocks.get(0)).isEqualTo(new Block.Prose("<p>First.</p>\n"));
    Example example = (Example) blocks.get(1);
    assertThat(List.of(example.code(), example.printedOutput(), example.place().line()))
        .containsExactly("SELECT 1;", "1", 8);
    assertThat(example.setting().database().data()).contains("fern");
    assertThat(blocks.get(2)).isEqualTo(new Block.Placement("tall"));
    assertThat(((Question) blocks.get(3)).form())
        .isEqualTo(new Question.Numeric(BigDecimal.ZERO, BigDecimal.ZERO));
    assertThat(blocks.get(4)).isEqualTo(new Block.Prose("<p>Last.</p>\n"));
  }

  @Test
  void proseHasAnchorsNotesTablesAndLinksToPages() {
    files
        .file("lessons/start/a leaf.svg", "<svg/>")
        .withLesson(
            """
        ## Deep `roots`

        > [!TIP]
        > Water often.

        | a |
        |---|
        | b |

        ![leaf](a%20leaf.svg) [up](one.md#deep-roots) [again][ref] `<b>`

        [ref]: one.md
        """);
    assertThat(load().blocks(Block.Prose.class).get(0).html())
        .contains("<h2 id=\"deep-roots\">", "<blockquote class=\"note note-tip\">", "<td>b</td>")
        .contains(
            "src=\"../media/start/a%20leaf.svg\"",
            "href=\"one#deep-roots\"", "href=\"one\"", "&lt;b&gt;")
        .doesNotContain("[!TIP]");
  }

  @Test
  void lessonLinksToAHeadingOfAnEarlierOne() {
    files
        .withLesson("## Roots")
        .file("lessons/two.md", "---\nid: second\ntitle: Two\n---\n[back](start/one.md#roots)")
        .file(
            "lessons/course.yml",
            "title: T\nchapters:\n  - title: C\n    lessons: [start/one.md, two.md]");
    assertThat(load().blocks(Block.Prose.class).get(1).html()).contains("href=\"one#roots\"");
  }

  @Test
  void exerciseHasItsHintsExplanationAndNamedAnswers() {
    files
        .file(
            "exercises/tall/exercise.md",
            "---\ntitle: Tall\nkind: sql\norder: any\n---\nTask.\n\n## Hints\n\n1. Look\n   up.\n2. Higher.\n\n## Why\n\nBecause.")
        .file("exercises/tall/wrong/all.sql", "-- Not every\n-- plant.\nSELECT name FROM plants");
    ExerciseEntry entry = load().exercises().get("tall");
    assertThat(entry.task()).isEqualTo("Task.");
    assertThat(entry.hints()).containsExactly("Look\nup.", "Higher.");
    assertThat(entry.explanation()).isEqualTo("Because.");
    assertThat(entry.writtenOptions().values()).isEqualTo(Map.of("order", List.of("any")));
    assertThat(entry.exercise().wrongAnswers().get(0).hint()).isEqualTo("Not every plant.");
  }

  @Test
  void quotedOptionKeepsItsSpaces() {
    files.file("exercises/tall/exercise.md", "---\ntitle: T\nkind: sql\na: 'x '\nb: |\n  y\n---");
    assertThat(load().exercises().get("tall").writtenOptions().values())
        .isEqualTo(Map.of("a", List.of("x "), "b", List.of("y")));
  }

  @Test
  void fileFromWindowsReadsLikeACleanOne() throws IOException {
    ExerciseEntry clean = load().exercises().get("tall");
    String text = Files.readString(clean.place().file());
    files.bytes(
        "exercises/tall/exercise.md",
        ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
    assertThat(load().exercises().get("tall")).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      title: T~kind: sql                              | :1: the file must start with front matter
      ---~title: T~kind: sql                          | :1: the front matter never ends
      ---~kind: sql~title: A: B~---                   | :3: this is not valid YAML
      ---~kind: sql~---                               | :2: title is missing
      ---~title: T~kind: cobol~---                    | :3: Lectern cannot run
      ---~title: T~kind: sql~title: U~---             | :4: title is given twice
      ---~title: T~kind: sql~database: gardn~---      | :4: there is no exercises/databases/gardn/schema.sql. Did you mean garden?
      """)
  void brokenFrontMatterNamesFileAndLine(String text, String message) {
    files.file("exercises/tall/exercise.md", text.replace('~', '\n'));
    assertThat(problems()).startsWith("exercises/tall/exercise.md" + message).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a~~[b](two.md)                                  | :8: the link to two.md leads nowhere
      ## Roots~~[b](#root)                            | :8: start/one.md has no heading #root. Did you mean roots?
      [b][nowhere]                                    | :6: the link [nowhere] is not defined
      [b](../../exercises/tal/exercise.md)            | :6: there is no exercise at
      See [b](../../exercises/tall/exercise.md)       | :6: a link to an exercise must stand alone
      [b](../../exercises/tall/solution.sql)          | :6: ../../exercises/tall/solution.sql is neither
      ```sql run quick~SELECT 1~```                   | :6: quick means nothing here
      ```output~1~```                                 | :6: an output block must directly follow
      > ```question~> id: a~> ```                     | :6: an example or a question cannot stand inside
      ```question~id: a~kind: text~aks: Why?~```      | :9: aks means nothing here. Did you mean ask?
      ```question~kind: number~answer: many~```       | :8: answer must be a number
      """)
  void brokenLessonNamesFileAndLine(String body, String message) {
    files.withLesson(body.replace('~', '\n'));
    assertThat(problems()).startsWith("lessons/start/one.md" + message).hasLineCount(1);
  }

  @Test
  void everyProblemIsReportedAtOnce() throws IOException {
    files
        .withLesson(
            "```question\nid: a\nkind: text\nask: b\nanswer: c\nexplain: d\n```\n".repeat(2))
        .file("lessons/stray.md", "x");
    Files.delete(folder.resolve("exercises/tall/solution.sql"));
    assertThat(problems())
        .hasLineCount(3)
        .contains(
            "exercises/tall/solution.sql: the solution is missing",
            "lessons/stray.md: list this lesson",
            "one.md:14: the question id a is already used at lessons/start/one.md:7");
  }

  @Test
  void oneExerciseLoadsWhileAnotherIsBroken() {
    files.file("exercises/broken/exercise.md", "no front matter");
    assertThat(new CourseFolder(folder, Kinds.ALL).exercise("tall").title()).isEqualTo("Tall");
  }
}
