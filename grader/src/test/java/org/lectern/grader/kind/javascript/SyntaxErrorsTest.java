package org.lectern.grader.kind.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class SyntaxErrorsTest {
  private static final Judge JUDGE =
      Task.tested("test('a', () => expect(run('a')).toEqual(1));").judge();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          let a = 1;~let b = “two”;           | Line 2: “ is a curly quote
          let a = 'é “ −';~a = 3 − 1;         | Line 2: − is the Unicode minus
          ```js~let a = 1;~```                | Line 1: leave out the ``` lines
          <script>~let a = 1;~</script>       | Line 1: leave out the <script> tags
          function f() {~  if (a) {~}         | Line 1: this { is never closed
          f(() => {~  g();~};                 | Line 1: this ( is never closed
          if (a) {~  f(1;~}                   | Line 3: this } does not match the ( on line 2
          f();~}                              | Line 2: this } has nothing to close
          let a = "one;~f();                  | Line 1: this text has no closing quote
          ~int a = 1;                         | Line 2: JavaScript does not declare types
          int twice(int n) { return n; }      | Line 1: a function is declared with the word function
          f(n -> n);                          | Line 1: an arrow function is written with =>
          if (a) {} else (b) {}               | Line 1: else takes no condition
          if (a); { f(); } else {}            | Line 1: this else has no if
          let a = 1;~let a = 2;               | Line 2: a is declared twice
          const a = await f();                | Line 1: await works only inside a function that is marked async
          if (a + 1 = 2) {}                   | Line 1: only a variable or a property can stand before =
          f("total: " total);                 | Line 1: total cannot follow here
          export const a = 1;                 | Line 1: an answer is one plain script
          let a =                             | Line 1: the code ends in the middle
          // let a = 1;                       | The answer has only comments
          """)
  void slipIsNamedAtItsLineAndCostsNoAttempt(String answer, String message) {
    Verdict verdict = JUDGE.grade(answer.replace('~', '\n'));
    assertThat(verdict.status()).isEqualTo(Status.INVALID);
    assertThat(verdict.summary()).startsWith(message);
  }

  @Property(tries = 150, seed = "23")
  void anyTextGetsAVerdict(
      @ForAll
          @StringLength(max = 14)
          @Chars({
            'a', '1', '`', '$', '{', '}', '(', ')', '[', '/', '*', '\\', '"', '\n', ' ', '=', '>',
            '#', '“', '\u200b', 'é'
          })
          String answer) {
    assertThat(JUDGE.grade(answer).feedback())
        .isNotBlank()
        .doesNotContain("answer.js", "oracle", "graal");
  }
}
