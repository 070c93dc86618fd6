package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class BeginnerSlipsTest {
  private static final String SOLUTION = "int twice(int n) { return 2 * n; }";
  private static final Judge COMPARED = Judges.comparing("twice", SOLUTION);
  private static final Judge TESTED =
      Judges.of(Map.of(), SOLUTION, "@Test void four() { assertEquals(8, twice(4)); }");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int f(int[] v) { return v.lenght; }                     | int[] has no field lenght. Did you mean length?
          int f(int[][] v) { return v[0].Length; }                | Did you mean length?
          int f(String[] v) { return v.lenght(); }                | Did you mean length, without parentheses?
          int f(List<String>[] v) { return v.size(); }            | is written .length
          int f(String s) { return s.lenght; }                    | Did you mean length()?
          int f(String s) { return s.szie(); }                    | Did you mean length?
          int f(List<? extends Number> l) { return l.lenght; }    | Did you mean size()?
          int f(Map<String, Integer> m) { return m.length(); }    | is written .size()
          Object f(Map.Entry<String, Long> e) { return e.getkey(); } | Did you mean getKey?
          Object f(java.time.LocalDate d) { return d.plusDay(1); } | Did you mean plusDays?
          int n = Integer.MAX_VALEU;                              | Did you mean MAX_VALUE?
          double d = Math.PI();                                   | PI is a field, so it has no parentheses.
          Function<String, Integer> f = String::lenght;           | Did you mean length?
          record P(int width) {} int f(P p) { return p.widht; }   | Did you mean width()?
          enum Suit { CLUBS, HEARTS } Suit s = Suit.HEART;        | Did you mean HEARTS?
          class A { int total; } class B extends A {} int n = new B().totl; | Did you mean total?
          class A { int x; } int f(A a, int count) { return a.cont; } | A has no field cont.
          """)
  void aMisspeltMemberGetsTheOneThatItsTypeHas(String code, String ending) {
    assertThat(Judges.ofExamples().run(code, null).failure().message()).endsWith(ending);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          void twice(int n) { System.out.println(2 * n); }           | prints the right value | prints, but returns nothing
          void twice(int n) { System.out.println("Twice: " + 2 * n); } | prints the right value | prints, but returns nothing
          int twice(int n) { System.out.println(2 * n); return 0; }  | prints the right value | prints the right value
          int twice(int n) { System.out.println(2 * n); }            | prints, but it has no return | prints, but it has no return
          void twice(int n) { System.out.println(3 * n); }           |                        | prints, but returns nothing
          void twice(int n) { n *= 2; }                              |                        |
          int twice(int n) { System.out.println("here"); return n; } |                        |
          int twice(int n) { System.out.println(n); if (n > 0) return 2 * n; } |              |
          """)
  void printingInPlaceOfReturningIsNamedOnlyWhenItIsSeen(
      String answer, String compared, String tested) {
    assertSays(COMPARED.grade(answer), compared);
    assertSays(TESTED.grade(answer), tested);
  }

  private static void assertSays(Verdict verdict, String words) {
    String said = verdict.summary() + verdict.advice();
    assertThat(verdict.status()).isNotEqualTo(Status.CORRECT);
    if (words == null) {
      assertThat(said).doesNotContainIgnoringCase("print");
    } else {
      assertThat(said).contains(words);
    }
  }
}
