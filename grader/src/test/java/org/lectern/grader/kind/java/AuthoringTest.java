package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;

class AuthoringTest {
  private static final String ADULT = "boolean adult(int age) { return age >= 18 && age < 150; }";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tolerence | 0.1 | Did you mean tolerance?",
        "tolerance | tiny | tolerance is a number",
        "order | sorted | order is any or exact",
        "input | 3 | input is for programs",
        "assume | aeg > 0 | in assume, there is no variable aeg here. Did you mean age?",
        "assume | age != age | found no arguments"
      })
  void aBadOptionIsNamed(String name, String value, String message) {
    Map<String, List<String>> options = Map.of("compare", List.of("adult"), name, List.of(value));

    assertThatThrownBy(() -> Judges.of(options, ADULT, ""))
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessageStartingWith("exercise.md: ")
        .hasMessageContaining(message);
  }

  @Test
  void aFaultNamesItsFileAndLine() {
    assertThatThrownBy(() -> Judges.of(Map.of(), ADULT, "\n@Test void a() { adlut(3); }"))
        .hasMessageStartingWith("tests.jsh:2: there is no method adlut");
    assertThatThrownBy(() -> Judges.of(Map.of(), "\n\nint a = b;", "@Test void a() { }"))
        .hasMessageStartingWith("solution.jsh:3: ");
    assertThatThrownBy(() -> Judges.comparing("adlut", ADULT))
        .hasMessageContaining("Did you mean adult?");
  }

  @Test
  void anExerciseThatCouldNotFailAnAnswerIsAFault() {
    assertThatThrownBy(() -> Judges.of(Map.of(), ADULT, "")).hasMessageContaining("prints nothing");
    assertThatThrownBy(() -> Judges.of(Map.of(), ADULT, "void a() { }").grade(ADULT))
        .hasMessageContaining("there is no test");
    assertThatThrownBy(() -> Judges.of(Map.of(), ADULT, "@Test int a() { return 1; }").grade(ADULT))
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessageContaining("must not return a value");
  }

  @Test
  void aTypeThatCannotBeGeneratedIsNamed() {
    assertThatThrownBy(() -> Judges.comparing("f", "int f(Scanner in) { return 1; }"))
        .hasMessageContaining("an argument of type Scanner");
  }

  @Test
  void generatedArgumentsRejectEveryMutantOfARangeCheck() {
    Judge judge = Judges.comparing("adult", ADULT);
    List<Judge.Mutant> mutants = judge.review().mutants();

    assertThat(mutants)
        .extracting(Judge.Mutant::change)
        .doesNotHaveDuplicates()
        .contains("line 1: >= to >", "line 1: 18 to 19", "line 1: drop the condition after &&");
    assertThat(mutants).allMatch(mutant -> judge.grade(mutant.code()).status() == Status.INCORRECT);
  }

  @Test
  void aComparisonThatProvesLittleIsWarnedOf() {
    assertThat(Judges.comparing("f", "int f(int a) { return 1; }").review().warnings())
        .singleElement()
        .asString()
        .contains("the same on every generated call");
  }
}
