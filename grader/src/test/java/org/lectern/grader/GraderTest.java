package org.lectern.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class GraderTest {
  private static final String RIGHT = "int twice(int n) { return n + n; }";

  @TempDir static Path folder;
  private static Grader grader;

  @BeforeAll
  static void open() {
    new TestCourse(folder)
        .withSql()
        .withJava()
        .file("exercises/broken/exercise.md", "---\ntitle: B\nkind: sql\ndatabase: garden\n---\n")
        .file("exercises/broken/solution.sql", "SELECT colour FROM plants");
    grader = Grader.open(folder);
  }

  @AfterAll
  static void close() {
    grader.close();
  }

  @Test
  void gradesBothKindsInAWorker() {
    assertThat(grader.grade("numbers/twice", RIGHT).status()).isEqualTo(Status.CORRECT);
    Verdict verdict = grader.grade("tall", "SELECT name FROM plants WHERE height >= 100");
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(
            grader
                .run("tall", "SELECT height FROM plants", verdict.counterexample().source())
                .results()
                .get(0)
                .rows())
        .containsExactly(List.of("100"));
  }

  @Test
  void endlessLoopIsALimitAndTheNextAnswerIsGraded() {
    assertThat(grader.grade("numbers/twice", "int twice(int n) { for (;;) {} }").status())
        .isEqualTo(Status.LIMIT);
    assertThat(grader.grade("numbers/twice", RIGHT).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void emptyAnswerIsInvalid() {
    assertThat(grader.grade("tall", " \n").status()).isEqualTo(Status.INVALID);
  }

  @Test
  void sizeLimitCountsBytes() {
    String answer = "SELECT name FROM plants WHERE height > 100 -- ";
    assertThat(grader.grade("tall", answer + "e".repeat(40_000)).status())
        .isEqualTo(Status.CORRECT);
    Verdict verdict = grader.grade("tall", answer + "é".repeat(40_000));
    assertThat(verdict.status()).isEqualTo(Status.LIMIT);
    assertThat(verdict.feedback()).contains("64 KB");
  }

  @Test
  void unknownExerciseIsAnErrorThatOffersTheNearest() {
    Verdict verdict = grader.grade("twice", RIGHT);
    assertThat(verdict.status()).isEqualTo(Status.ERROR);
    assertThat(verdict.feedback()).contains("Did you mean numbers/twice?");
  }

  @Test
  void brokenSolutionIsNotTheLearnersFault() {
    Verdict verdict = grader.grade("broken", "SELECT 1");
    assertThat(verdict.status()).isEqualTo(Status.ERROR);
    assertThat(verdict.feedback()).contains("solution.sql", "colour");
  }
}
