package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Position;

class RunTest {
  private final Judge judge = Judges.ofExamples();

  @Test
  void aBareExpressionShowsItsValue() {
    String code =
        """
        int n = 7;
        n++;
        n / 2
        "ab".repeat(n - 6)
        new int[] {1, 2}
        new StringBuilder().setLength(0)
        'c'
        """;

    assertThat(judge.run(code, null).printed()).isEqualTo("4\n\"abab\"\n[1, 2]\n'c'\n");
  }

  @Test
  void aBareExpressionThrowsAtItsOwnLine() {
    assertThat(judge.run("int n = 1;\n1 / 0", null).failure().message()).contains("at line 2");
  }

  @Test
  void aProgramReadsTheInputThatIsGiven() {
    assertThat(judge.run("System.out.print(new Scanner(System.in).next());", "größe").printed())
        .isEqualTo("größe");
  }

  @Test
  void whatWasPrintedBeforeAnExceptionIsKept() {
    Output output = judge.run("System.out.println(1);\r\nint a = 1 / 0;", null);

    assertThat(output.printed()).isEqualTo("1\n");
    assertThat(output.failure().message()).contains("ArithmeticException at line 2: / by zero");
    assertThat(output.failure().position()).isEqualTo(new Position(2, 1));
  }

  @Test
  void aStackTraceHoldsOnlyTheLearnersLines() {
    String code =
        "void f() { throw new Error(\"x\"); }\ntry { f(); } catch (Error e) { e.printStackTrace(); }";

    assertThat(judge.run(code, null).printed().lines())
        .containsExactly("java.lang.Error: x", "    at f, line 1", "    at line 2");
  }

  @Test
  void pastedSpacesAndMarksCountOnlyInsideLiterals() {
    String code =
        "\ufeffint\u00a0to\u200btal = 1;\u200e System.out.print(total + \"\u00a0\u200b\");";

    assertThat(judge.run(code, null).printed()).isEqualTo("1\u00a0\u200b");
  }

  @Test
  void anErrorIsMarkedAtItsColumn() {
    assertThat(judge.run("int a = 1;\n/* gap */ a = bb;", null).failure().position())
        .isEqualTo(new Position(2, 15));
  }
}
