package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/**
 * Projects, answers of several files, and all of Jupiter. {@link VerdictsTest} gives the files'
 * form.
 */
@Tag("slow")
class ProjectVerdictsTest {
  private static final String COUNTER = "src/main/java/Counter.java";

  @TestFactory
  List<DynamicNode> aProjectsAnswersGetTheirVerdicts() throws IOException {
    return VerdictsTest.exercises("projects.txt");
  }

  @TestFactory
  List<DynamicNode> anAnswerCannotReplaceOrSeeATest() throws IOException {
    return VerdictsTest.exercises("project-walls.txt");
  }

  @TestFactory
  List<DynamicNode> aSnippetsTestsCanUseAllOfJupiter() throws IOException {
    return VerdictsTest.exercises("jupiter.txt");
  }

  @TestFactory
  List<DynamicNode> aSnippetTakesWhatJavacTakes() throws IOException {
    return VerdictsTest.exercises("several-files.txt");
  }

  @Test
  void runStartsMainWithTheInputAndNamesFilesInAStackTrace() {
    Judge judge =
        Judges.ofProject(
            Map.of(
                "src/given/java/app/Main.java",
                    """
            package app;
            public class Main { public static void main(String[] args) {
              System.out.println(Half.of(new java.util.Scanner(System.in).nextInt())); } }""",
                "src/main/java/app/Half.java",
                    "package app; class Half { static int of(int n) { return n / 2; } }",
                "src/test/java/app/HalfTest.java",
                    "package app; class HalfTest { @org.junit.jupiter.api.Test void halves() { assert Half.of(4) == 2; } }"));
    Output output =
        judge.run(
            new AnswerFiles(
                Map.of(
                    "Half.java",
                    """
        package app;
        class Half { static int of(int n) {
          new Oops().printStackTrace();
          return Rest.of(n); } }""",
                    "more/Rest.java",
                    "package app;\nclass Oops extends Exception {}\nclass Rest { static int of(int n) { return n / (n - 8); } }")),
            "8");
    assertThat(output.printed())
        .isEqualTo(
            "app.Oops\n    at app.Half.of(Half.java:3)\n    at app.Main.main(app/Main.java:3)\n");
    assertThat(output.failure().message())
        .contains("ArithmeticException at line 3 of more/Rest.java");
    assertThat(output.failure().position()).isEqualTo(new Position(3, 1, "more/Rest.java"));
    assertThat(
            judge
                .run("package app; class Half { static int of(int n) { return n >> 1; } }", "10")
                .printed())
        .isEqualTo("5\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      import org.mockito.Mockito; class T {}                | src/test/java/T.java, line 1: there is no package org.mockito. If it is a library, Lectern does not have it
      import static org.mockito.Mockito.mock; class T {}    | there is no package org.mockito. If it is a library
      import org.junit.Test; class T {}                     | It belongs to JUnit 4
      class T { int n = Counter.nxt(); }                    | src/test/java/T.java, line 1: Counter has no method nxt.
      class T {} class Counter {}                           | has a class Counter too
      class T {}                                            | there is no test
      import org.junit.jupiter.api.*; class T { @Test @Tag("hidden") void a() {} }      | Move the test to src/hidden/java/
      import org.junit.jupiter.api.*; class T { @Test @Tag("weight:lots") void a() {} } | weight:lots needs a number
      """)
  void aFaultInTheTestsIsNamed(String test, String message) {
    String solution = "class Counter { static int next() { return 1; } }";
    assertThatThrownBy(
            () ->
                Judges.ofProject(Map.of(COUNTER, solution, "src/test/java/T.java", test))
                    .grade(solution))
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessageContaining(message);
  }

  @Test
  void testsJshSaysThatALibraryIsAbsent() {
    assertThatThrownBy(
            () ->
                Judges.of(
                    Map.of(),
                    "int one() { return 1; }",
                    "\nimport static org.mockito.Mockito.mock;\n@Test void a() {}"))
        .hasMessageStartingWith(
            "tests.jsh:2: there is no package org.mockito. If it is a library, Lectern does not have it");
  }

  @Test
  void reviewGivesMutantsOfEachFileAndWarnsOfTestsThatNeverRun() {
    Judge judge =
        Judges.ofProject(
            Map.of(
                COUNTER,
                "class Counter { static int next(int n) { return n + Step.size(); } }",
                "src/main/java/Step.java",
                "class Step { static int size() { return 1; } }",
                "src/test/java/T.java",
                """
            import org.junit.jupiter.api.*;
            class T { @Test void next() { Assertions.assertEquals(4, Counter.next(3)); }
              @Test private void shy() {}
              @Test @Disabled void later() {} }"""));
    Judge.Review review = judge.review();
    assertThat(review.mutants())
        .extracting(Judge.Mutant::change)
        .containsExactly("Counter.java, line 1: + to -", "Step.java, line 1: 1 to 2");
    assertThat(review.mutants())
        .allMatch(mutant -> judge.grade(mutant.files()).status() == Status.INCORRECT);
    assertThat(review.warnings())
        .satisfiesExactly(
            shy -> assertThat(shy).contains("shy", "private"),
            later -> assertThat(later).contains("\"later\" is skipped"));
  }
}
