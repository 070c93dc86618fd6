package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Verdict;

class EndlessLoopTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int i = 0;~while (i < 9) {~int j = 2;~j++;~}                                      | steps | 2
          int n = 0;~while (true) {~for (int i = 0; i < 999; i++)~n++;~}                    | steps | 2
          int n = 0;~for (int i = 0; i < 9; i++) {~while (i == 3) {~n++;~}~}                | steps | 3
          void f() {~for (int i = 0; i < 999; i++) {}~}~do {~f();~} while (true);           | steps | 4
          void f(int n) {~while (n == 2) {}~}~for (int i = 0; i < 9; i++)~f(i);             | steps | 2
          int n = 0;~for (;;)~if (n > 0)~n--;~else~try {~n++;~} finally {~n += 0;~}         | steps | 2
          int n = 0;~while (n < 9) {~System.out.println(n);~}                               | KB    | 2
          var all = new ArrayList<int[]>();~while (true) {~all.add(new int[1 << 20]);~}     | MB    | 2
          var in = new Scanner(System.in);~int n = 0;~while (in.hasNextInt()) {~n++;~}      | steps | 3
          """)
  void theLoopThatDoesNotEndIsNamed(String code, String unit, int line) {
    Failure failure = run(code);

    assertThat(failure.message()).contains(unit + " in the loop at line " + line + ".");
    assertThat(failure.position().line()).isEqualTo(line);
    assertThat(failure.message().contains("reads nothing")).isEqualTo(code.contains("hasNext"));
  }

  @Test
  void aLoopThatHasEndedIsNotBlamed() {
    assertThat(run("for (int i = 0; i < 9; i++) {}~int[] all = new int[1 << 30];").message())
        .contains("MB at line 2.");
  }

  @Test
  void aScannerThatIsReadCanBeAskedOften() {
    String code =
        "var in = new Scanner(\"1 \".repeat(40_000)); int n = 0; while (in.hasNextInt()) n += in.nextInt();\nn";

    assertThat(Judges.ofExamples().run(code, null).printed()).isEqualTo("40000\n");
  }

  @Test
  void aTestNamesTheAnswersLoop() {
    Verdict verdict =
        Judges.of(Map.of(), "void f() {}", "@Test void ends() { for (int i = 0; i < 2; i++) f(); }")
            .grade("void f() {\n  while (true) {\n    int n = 1;\n  }\n}");

    assertThat(verdict.summary()).contains("in the loop at line 2.");
  }

  private static Failure run(String code) {
    return Judges.ofExamples().run(code.replace('~', '\n'), "1 2").failure();
  }
}
