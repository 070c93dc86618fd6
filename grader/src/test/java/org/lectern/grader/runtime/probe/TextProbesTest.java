package org.lectern.grader.runtime.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;

class TextProbesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "^[a-z][a-z0-9_]{2,15}$",
        "^£?(\\d+)(\\.(\\d\\d))?$",
        "^(?:red|green)-\\d{3}(, ?[A-F]+)*$",
        "^[^@ ]+@\\w+\\.(com|org)$"
      })
  void theProbesOfAPatternTellItFromEachOfItsMutants(String regex) {
    Pattern pattern = Pattern.compile(regex);
    List<String> probes = TextProbes.aroundPattern(regex);
    assertThat(probes.get(0)).matches(pattern);
    assertThat(RegexMutants.of(regex, true))
        .hasSizeGreaterThan(7)
        .allSatisfy(
            mutant -> {
              Pattern other = Pattern.compile(mutant.regex());
              assertThat(probes)
                  .as(mutant.regex())
                  .anyMatch(text -> pattern.matcher(text).find() != other.matcher(text).find());
            });
  }

  @Test
  void aConstantIsTriedInAnotherCaseAndWithMoreAroundIt() {
    assertThat(TextProbes.aroundConstant("likes"))
        .contains("likes", "LIKES", "Likes", "likes a", "alikes", "like");
  }

  @Test
  void anAmountIsTriedWhereADoubleIsInexact() {
    assertThat(TextProbes.aroundExample("£8.50")).contains("£19.99", "£8 50", "£8.5");
    assertThat(TextProbes.AWKWARD_AMOUNTS)
        .allMatch(amount -> Double.parseDouble(amount) * 100 % 1 != 0);
  }

  @Test
  void patternsInJavaAreToldFromConstants() throws CodeRefusedException {
    String code = "boolean f(String s) { return s.matches(\"a\" + \"b?\") || s.equals(\"x+\"); }";
    assertThat(CodeTexts.inJava(JavaSource.of(code).tokens()))
        .isEqualTo(new CodeTexts(List.of("x+"), List.of("ab?")));
  }

  @Test
  void lettersBeyondAsciiAreUsedOnlyIfTheExerciseHasOne() {
    CodeTexts plain = new CodeTexts(List.of(), List.of("[a-z]"));
    CodeTexts accented = plain.and(new CodeTexts(List.of("Zoë"), List.of()));
    assertThat(plain.probes(plain.usualCharacters(), 100)).contains("z").doesNotContain("é");
    assertThat(plain.probes(accented.usualCharacters(), 100)).contains("é");
  }

  @Test
  void anyTextCanBeGivenAsAPattern() {
    Random random = new Random(0);
    List<String> pieces = List.of("(", ")", "[", "]", "\\", "|", "*", "{99999}", "(?!", "a", "😀");
    for (int i = 0; i < 200; i++) {
      StringBuilder regex = new StringBuilder();
      random.ints(12, 0, pieces.size()).forEach(at -> regex.append(pieces.get(at)));
      assertThat(TextProbes.aroundPattern(regex.toString())).allMatch(t -> t.length() <= 400);
    }
  }
}
