package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.TestResult;

class EveryTestRunsTest {
  private static final String RIGHT = "int square(int n) { return n * n; }";
  private static final String WRONG = "int square(int n) { return n; }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static class A { @Test void four() CHECK }",
        "public class A { @Test void four() CHECK }",
        "private static class A { private class B { @Test void four() CHECK } }",
        "class A { static class B { @Test void four() CHECK } }",
        "@Nested class A { @Test void four() CHECK } class Helper { Helper(int n) {} }",
        "@Nested static class A { @Test void four() CHECK }",
        "abstract static class A { @Test void four() CHECK } static class B extends A {}",
        "interface A { @Test default void four() CHECK } class B implements A {}",
        "record A() { @Test void four() CHECK }",
        "@Tag(\"hidden\") static class A { @Test void four() CHECK }",
        "@Test private static void four() CHECK",
        "@RepeatedTest(1) static void four() CHECK",
        "static class A { @TestFactory DynamicTest all() { return DynamicTest.dynamicTest(\"four\", () -> CHECK); } }"
      })
  void aTestRunsOnceWhereverItStands(String tests) {
    Judge judge = judge(tests);

    assertThat(judge.grade(RIGHT).tests())
        .extracting(TestResult::passed)
        .containsExactly(true, true);
    assertThat(judge.grade(WRONG).tests())
        .extracting(TestResult::passed)
        .containsExactly(true, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static class A { @Test private void four() CHECK }      | A.four | private or static
          class A { @Test static void four() CHECK }              | A.four | private or static
          static class A { @Test int four() { return 1; } }       | A.four | must not return a value
          @TestFactory void four() CHECK                          | four   | must return its dynamic tests
          @TestFactory String four() { return null; }             | four   | must return
          abstract class A { @Test void four() CHECK }            | A.four | A is abstract
          void helper() { class A { @Test void four() CHECK } }   | A.four | local or anonymous
          Object o = new Object() { @Test void four() CHECK };    | four   | local or anonymous
          @Test @Disabled void four() CHECK                       | four   | switched off
          @RepeatedTest(2) @Disabled void four() CHECK            | four   | switched off
          @Disabled static class Later { @Test void four() CHECK } | Later | switched off
          abstract class A { @Test void four() CHECK } class B extends A { void four() {} } | A.four | no class inherits
          @Tag("hidden") class A { static class B { @Test void four() CHECK } } | B.four | would not be hidden
          """)
  void aTestThatCannotRunIsNamedWithTheCause(String tests, String name, String cause) {
    assertThatThrownBy(() -> judge(tests).grade(WRONG))
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessageContainingAll("tests.jsh: ", name, cause)
        .hasMessageNotContaining("$");
  }

  @Test
  void aFactoryThatMakesNoTestFails() {
    Judge judge =
        judge(
            """
            @TestFactory Stream<DynamicTest> each() {
              return IntStream.range(2, square(2)).mapToObj(n -> DynamicTest.dynamicTest("n", () -> {}));
            }""");

    assertThat(judge.grade(RIGHT).score()).isEqualTo(1);
    assertThat(judge.grade(WRONG).summary()).contains("\"each\" fails. This test did not run.");
  }

  private static Judge judge(String tests) {
    return Judges.of(
        Map.of(),
        RIGHT,
        "@Test void one() { assertEquals(1, square(1)); }\n"
            + tests.replace("CHECK", "{ assertEquals(16, square(4)); }"));
  }
}
