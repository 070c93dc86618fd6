package org.lectern.grader.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.TestCourse;
import org.lectern.grader.kind.registry.Kinds;

class ProjectFilesTest {
  private static final String SUMS =
      "class Sums { static int of(int[] all) { int sum = 0; for (int each : all) { sum += each * each; } return sum; } }";

  @TempDir Path folder;

  private TestCourse course() {
    return new TestCourse(folder)
        .file("exercises/p/exercise.md", "---\ntitle: P\nkind: java\n---\nAdd.\n")
        .file("exercises/p/src/main/java/Sums.java", SUMS)
        .file(
            "exercises/p/src/main/java/Names.java",
            "class Names { String first(java.util.List<String> names) { return names.isEmpty() ? null : names.get(0).strip(); } }")
        .file("exercises/p/src/hidden/java/T.java", "class T {}");
  }

  private ExerciseEntry read() {
    return new CourseFolder(folder, Kinds.ALL).exercise("p");
  }

  @Test
  void aNamedAnswerReplacesOnlyTheFilesOfItsClasses() {
    course()
        .file("exercises/p/wrong/empty.java", "// Add them.\nclass Sums {}")
        .file("exercises/p/right/split/Helper.java", "class Helper {}");
    Exercise.WrongAnswer wrong = read().exercise().wrongAnswers().get(0);
    assertThat(wrong.hint()).isEqualTo("Add them.");
    assertThat(wrong.files().files())
        .containsOnlyKeys("Names.java", "Sums.java")
        .containsEntry("Sums.java", "// Add them.\nclass Sums {}");
    assertThat(read().rightAnswers().get("split").files())
        .containsOnlyKeys("Helper.java", "Names.java", "Sums.java");
  }

  @Test
  void theFilesThatDecideAVerdictAreListedAndTheStarterIsNot() {
    course()
        .file("exercises/p/src/starter/java/Sums.java", "class Sums {}")
        .file("exercises/p/src/test/resources/a.txt", "a");
    assertThat(read().exercise().files().byPath())
        .containsOnlyKeys(
            "src/main/java/Sums.java",
            "src/main/java/Names.java",
            "src/hidden/java/T.java",
            "src/test/resources/a.txt");
  }

  @Test
  void aCopyOfOneFileOfTheSolutionIsFound() {
    course();
    assertThat(new SolutionCopies(List.of(read())).in("Look:\n" + SUMS)).containsOnlyKeys("p");
  }

  @Test
  void aSnippetsFileInAProjectIsRefused() {
    course().file("exercises/p/tests.jsh", "@Test void a() {}");
    assertThatThrownBy(this::read)
        .hasMessageContaining("tests.jsh: this exercise is a project, so this is not read");
  }
}
