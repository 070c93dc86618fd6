package org.lectern.grader.kind.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.Judge;

/** Given code is compiled once, and must still behave as if it were compiled with each answer. */
class GivenCodeTest {
  private static final String GIVEN =
      """
      String name(Object thing) { return "object"; }
      String named() { return name("text"); }
      String listed() { return List.of("a", "b").toString(); }
      int sum(int... all) throws IllegalStateException, java.io.IOException {
        int sum = 0;
        for (int each : all) { if (each > 0) { sum += each; } }
        return sum;
      }
      String made() { return new Object() { public String toString() { return "anonymous"; } }.toString(); }
      String supplied() { Supplier<String> one = () -> "lambda"; return one.get(); }
      String chosen(TimeUnit unit) { switch (unit) { case DAYS: return "days"; default: return "less"; } }
      enum Size { SMALL { int price() { return 1; } }, LARGE; int price() { return 2; } }
      record Pair(int left, int right) { Pair { left = Math.abs(left); } int total() { return left + right; } }
      class Counter {
        private int count = 5;
        int[] first = new int[] {7};
        public Counter() { count++; }
        @Deprecated synchronized int next() { return ++count + first[0]; }
      }""";

  private static final Judge JUDGE =
      Sites.of(
          Sites.servlet(""),
          "@Test void opens() { new Browser().get(\"/page\"); }",
          "given/parts.jsh",
          GIVEN);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          named() + sum(1, -4, 2) + listed()            | object3[a, b]       | ''
          made() + supplied() + chosen(TimeUnit.DAYS)   | anonymouslambdadays | ''
          "" + Size.SMALL.price() + Size.LARGE.price()  | 12                  | ''
          new Pair(-2, 3).total() + new Counter().next()| 19                  | ''
          own.get() + supplied()                        | ownlambda           | Supplier<String> own = () -> "own";
          named()                                       | overloaded          | String name(String text) { return "overloaded"; }
          listed()                                      | shadowed            | class List { static Object of(String a, String b) { return "shadowed"; } }
          """)
  void behavesAsIfCompiledWithTheAnswer(String expression, String expected, String declaration) {
    String answer = declaration + Sites.servlet("response.getWriter().print(" + expression + ");");
    assertThat(Sites.body(JUDGE.visit(answer, Sites.get("", "/page", "")))).isEqualTo(expected);
  }
}
