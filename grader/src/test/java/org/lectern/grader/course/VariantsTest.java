package org.lectern.grader.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.registry.Kinds;

class VariantsTest {
  private static final String CAPITALS = "[{land: Peru, city: Lima}, {land: Chad, city: Njamena}]";

  @TempDir Path folder;

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private ExerciseEntry exercise(String matter, String task, String solution) throws IOException {
    write("exercises/one/exercise.md", "---\ntitle: One\nkind: java\n" + matter + "\n---\n" + task);
    write("exercises/one/solution.jsh", solution);
    return new CourseFolder(folder, Kinds.ALL).exercise("one");
  }

  @Test
  void valuesFillTheTaskAndTheFilesAndLeaveArraysAlone() throws IOException {
    write("exercises/one/wrong/low.jsh", "// Not {{n}}.\nint x;");
    ExerciseEntry first =
        exercise(
            "variants: {n: [007, $1]}\ninput: [{{n}}]",
            "Use {{ n }}.\n## Hints\n1. {{n}}!",
            "{{1}} {{true}} {{{n}}, 2} { {x} }");
    ExerciseEntry second = first.in(first.variants().ofSeed(1));

    assertThat(first.exercise().solution()).isEqualTo("{{1}} {{true}} {007, 2} { {x} }");
    assertThat(second.task()).isEqualTo("Use $1.");
    assertThat(second.hints()).containsExactly("$1!");
    assertThat(second.writtenOptions().all("input")).containsExactly("$1");
    assertThat(second.exercise().wrongAnswers().get(0).hint()).isEqualTo("Not $1.");
    assertThat(second.in(Variant.NONE)).isEqualTo(first);
  }

  @Test
  void withoutVariantsBracesMeanNothing() throws IOException {
    assertThat(exercise("", "{{n}}", "{{n}}").exercise().solution()).isEqualTo("{{n}}");
  }

  @Test
  void aMistypedNameIsAnErrorAtItsLine() {
    assertThatThrownBy(
            () -> exercise("variants: {height: [1, 2]}", "", "int a;\nint b = {{heigth}};"))
        .hasMessageContaining("solution.jsh:2")
        .hasMessageContaining("Did you mean height?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {}                               | lists nothing
      {n: []}                          | has no values
      {n: [1, 1]}                      | listed twice
      {n: [[1]]}                       | plain text
      {two words: [1]}                 | cannot be a name
      [{a: 1, b: 2}, {a: 3}]           | needs the names a, b
      {a: [1], pair: [{a: 2, b: 3}]}   | in two lists
      {a: [1], b: ["{{a}}"]}           | cannot hold a placeholder
      """)
  void faultyVariantsAreExplained(String variants, String message) {
    assertThatThrownBy(() -> exercise("variants: " + variants, "", "int a;"))
        .hasMessageContaining(message);
  }

  @Test
  void seedsAndAskingAgainReachEveryVariant() throws IOException {
    Variants variants =
        exercise("variants: {n: [1, 2, 3], pair: " + CAPITALS + "}", "", "x").variants();

    assertThat(variants.sample()).hasSize(6).doesNotHaveDuplicates();
    assertThat(Stream.iterate(variants.first(), variants::after).limit(6))
        .isEqualTo(variants.sample());
    assertThat(variants.ofSeed(-1)).hasToString("city = Njamena, land = Chad, n = 3");
  }

  @Test
  void aSampleOfManyUsesEveryValue() throws IOException {
    Variants variants =
        exercise("variants: {a: [1, 2, 3, 4, 5, 6, 7], b: [1, 2, 3, 4, 5], c: [1, 2]}", "", "x")
            .variants();

    assertThat(variants.sample())
        .hasSize(Variants.SAMPLE)
        .startsWith(variants.first())
        .isEqualTo(variants.sample());
    assertThat(variants.sample().stream().map(one -> one.values().get("a")).distinct()).hasSize(7);
  }

  @Test
  void aStoredVariantKeepsWhatWasAskedAndFollowsACorrectedAnswer() throws IOException {
    Variants variants =
        exercise("variants: {n: [1, 2], pair: " + CAPITALS + "}", "{{land}}", "{{city}}")
            .variants();

    assertThat(variants.resolve(new Variant(Map.of("land", "Chad", "city", "Typo", "n", "9"))))
        .hasToString("city = Njamena, land = Chad, n = 9");
    assertThat(variants.resolve(new Variant(Map.of("land", "Mali", "city", "Bamako", "gone", "1"))))
        .hasToString("city = Bamako, land = Mali, n = 1");
  }

  @Test
  void aQuestionsPlaceholdersNeedNoQuotes() throws IOException {
    write("lessons/course.yml", "title: T\nchapters:\n  - title: C\n    lessons: [a.md]\n");
    write(
        "lessons/a.md",
        """
        ---
        id: a
        title: A
        ---
        ```question
        id: capital
        kind: choice
        ask: {{land}} has which capital?
        options:
          - right: {{city}}
          - wrong: Oslo
        variants: %s
        ```
        """
            .formatted(CAPITALS));
    Question first = new CourseFolder(folder, Kinds.ALL).course().question("capital").orElseThrow();
    Question second = first.in(first.variants().ofSeed(1));

    assertThat(second.prompt()).isEqualTo("Chad has which capital?");
    assertThat(((Question.Choice) second.form()).rightTexts()).containsExactly("Njamena");
    assertThat(second.variants().shown(second.variant())).hasToString("land = Chad");
  }
}
