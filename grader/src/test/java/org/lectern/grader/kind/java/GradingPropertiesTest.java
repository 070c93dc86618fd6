package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class GradingPropertiesTest {
  private static final String SOLUTION = method(">", 3, "+", "x");
  private static final Judge JUDGE = Judges.comparing("fold", SOLUTION);

  @Property(tries = 10, seed = "1")
  void aSolutionPassesAgainstItself(@ForAll("methods") String solution) {
    assertThat(Judges.comparing("fold", solution).grade(solution).status())
        .isEqualTo(Status.CORRECT);
  }

  @Property(tries = 15, seed = "2")
  void aShrunkCounterexampleStillDiffersWhenPasted(@ForAll("methods") String answer) {
    Verdict verdict = JUDGE.grade(answer);

    assertThat(verdict.counterexample() == null).isEqualTo(verdict.status() == Status.CORRECT);
    if (verdict.counterexample() != null) {
      String call = "\n" + verdict.counterexample().source();
      assertThat(JUDGE.run(answer + call, null).printed())
          .isNotEmpty()
          .isNotEqualTo(JUDGE.run(SOLUTION + call, null).printed());
    }
  }

  @Property(tries = 10, seed = "3")
  void theSameAnswerAlwaysGetsTheSameVerdict(
      @ForAll("methods") String answer, @ForAll("methods") String between) {
    String chancy = answer.replace("return", "return new Random().nextInt(2) +");
    Verdict first = JUDGE.grade(chancy);
    JUDGE.grade(between);

    assertThat(JUDGE.grade(chancy)).isEqualTo(first);
  }

  @Property(tries = 300, seed = "4")
  void anyTextGetsAVerdict(@ForAll("texts") String text) {
    Verdict verdict = JUDGE.grade(text);

    assertThat(verdict.status()).isNotIn(Status.ERROR, Status.UNSUPPORTED);
    assertThat(verdict.feedback()).isNotBlank().doesNotContain("$Answer", "$JShell");
  }

  @Provide
  Arbitrary<String> methods() {
    return Combinators.combine(
            Arbitraries.of(">", ">=", "<", "!="),
            Arbitraries.integers().between(-5, 500),
            Arbitraries.of("+", "-", "*", "^"),
            Arbitraries.of("x", "text.length()", "text.indexOf(' ')"))
        .as(GradingPropertiesTest::method);
  }

  /** Noise, a soup of tokens, or a right answer with a piece of such a soup in it. */
  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> soup =
        Arbitraries.of(
                "int", "var", "x", "fold", "class", "record", "import", "package", "static",
                "final", "new", "if", "else", "return", "()", "{}", "[]", "(", "}", "<", ">", ",",
                ".", ";", "=", "@", "->", ":", "1", "\"s\"", "\"\"\"", "'", "\n", "/*", "\\u0022",
                "\u200b")
            .list()
            .ofMaxSize(7)
            .map(tokens -> String.join(" ", tokens));
    Arbitrary<String> spliced =
        Combinators.combine(soup, Arbitraries.integers().between(0, SOLUTION.length()))
            .as((piece, at) -> SOLUTION.substring(0, at) + piece + SOLUTION.substring(at));
    return Arbitraries.oneOf(List.of(Arbitraries.strings().ofMaxLength(30), soup, spliced));
  }

  private static String method(String comparison, int bound, String operator, String operand) {
    return "int fold(List<Integer> all, String text) { int r = 1;"
        + " for (int x : all) if (x %s %d) r = r %s %s; return r; }"
            .formatted(comparison, bound, operator, operand);
  }
}
