package org.lectern.grader.kind.javascript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class VerdictsTest {
  private static final Task TWICE =
      Task.tested(
          """
          test("doubles 2", () => expect(call("twice", 2)).toEqual(4));
          test("doubles 3", () => expect(call("twice", 3)).toEqual(6));
          hiddenTest("SECRET", () => expect(call("twice", 7919)).toEqual(15838));
          """);
  private static final Task SIGN_UP =
      Task.tested(
              """
              test("a taken name is refused", () => {
                page.type("#name", "ada");
                page.click("button");
                expect(page.text("p")).toEqual("Checking");
                wait(200);
                expect(page.text("p")).toEqual("Taken");
                expect(requests()[0].parameters).toEqual({ name: "ada" });
              });
              """)
          .with(
              "page.html",
              "<form action=/join><input id=name name=name><button>Join</button></form><p></p>")
          .with(
              "replies.json",
              "[{\"url\": \"/names?name=ada\", \"json\": {\"taken\": true}, \"delay\": 200}]");
  private static final String CHECKS_NAME =
      """
      const note = document.querySelector("p");
      document.querySelector("form").addEventListener("submit", async (event) => {
        event.preventDefault();
        note.textContent = "Checking";
        const response = await fetch("/names?name=" + event.target.name.value);
        note.textContent = (await response.json()).taken ? "Taken" : "Free";
      });
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function twice(n) { return 2 * n; }",
        "const twice = (n) => n + n",
        "'use strict'; var twice = async (n) => new Promise((done) => setTimeout(done, 900, n * 2));",
        "\uFEFFlet\u00a0twi\u200bce = (n) => n * 2;\r\nconsole.log(twice(1));",
        "const test = 1, expect = 2, page = 3, call = 4; twice = (n) => n * 2;"
      })
  void everyShapeOfRightAnswerPasses(String answer) {
    assertThat(TWICE.grade(answer).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void wrongAnswerGetsPartialCreditAndItsFirstFailingCall() {
    Verdict verdict = TWICE.grade("const twice = (n) => n * n;");
    assertThat(verdict.score()).isEqualTo(1.0 / 3);
    assertThat(verdict.feedback())
        .isEqualTo(
            "1 of 3 tests passes. This test fails: doubles 3\n\ntwice(3)\n  expected: 6\n  yours:    9");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return n",
        "throw new Error(n)",
        "console.log(n); for (;;);",
        "return window['x' + n].y"
      })
  void hiddenTestShowsNothingOfItself(String whenHidden) {
    Verdict verdict =
        TWICE.grade("function twice(n) { if (n < 9) return 2 * n; " + whenHidden + " }");
    assertThat(verdict.status()).isIn(Status.INCORRECT, Status.LIMIT);
    assertThat(verdict.toString())
        .containsIgnoringCase("hidden test")
        .doesNotContain("SECRET", "7919", "15838");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          function twice(n) { console.log(2 * n); }           | ends without return
          const twice = (n) => `${2 * n}`;                    | Yours is a string, and a number is expected.
          const Twice = (n) => 2 * n;                         | Yours is called Twice.
          const twice = (number) => 2 * numbr;                | Did you mean number?
          const twice = (n) => Math.flor(2 * n);              | Did you mean floor?
          const twice = (n) => [n].length() * 2;              | length is a property
          function twice(n) { const m = n; m *= 2; }          | Declare it with let
          const twice = (n) => document.querySelector('b').id | give null when nothing matches
          function twice() { throw 'no'; }                    | your code threw "no"
          """)
  void commonMistakeIsNamed(String answer, String advice) {
    Verdict verdict = TWICE.grade(answer);
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.feedback()).contains(advice);
  }

  @Test
  void errorInsideTheBrowserPointsAtTheLearnersLine() {
    Verdict verdict =
        SIGN_UP.grade(
            "document.forms[0].onsubmit = async () => {\n\n  document.body.appendChild('x');\n};");
    assertThat(verdict.feedback()).contains("2. Click button.\n  Line 3: TypeError");
    assertThat(verdict.position().line()).isEqualTo(3);
  }

  @Test
  void formTimerAndReplyWorkTogether() {
    assertThat(SIGN_UP.grade(CHECKS_NAME).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void formThatIsNotPreventedLeavesThePage() {
    assertThat(SIGN_UP.grade(CHECKS_NAME.replace("event.preventDefault();", "")).feedback())
        .contains("left the page for GET /join", "preventDefault");
  }

  @ParameterizedTest
  @CsvSource({
    "if (!note.offsetWidth) return, HTMLParagraphElement.offsetWidth",
    "new ResizeObserver(() => {}), ResizeObserver",
    "try { document.cookie } catch { return }, Document.cookie",
    "getComputedStyle(note).color, getComputedStyle for color"
  })
  void featureThatOnlyBrowsersHaveIsUnsupported(String use, String feature) {
    Verdict verdict =
        SIGN_UP.grade(
            CHECKS_NAME.replace("event.preventDefault();", "event.preventDefault(); " + use + ";"));
    assertThat(verdict.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(verdict.summary()).contains(feature);
  }

  @Test
  void readingASizeIsHarmlessWhereNothingDependsOnIt() {
    String answer =
        CHECKS_NAME.replace(
            "event.preventDefault();", "event.preventDefault(); void note.offsetWidth;");
    assertThat(SIGN_UP.grade(answer).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void misspeltFeatureIsTheLearnersMistake() {
    Verdict verdict = SIGN_UP.grade("document.getElementByID('name');");
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.advice()).isEqualTo("Did you mean getElementById?");
  }

  @Test
  void hintGoesOnlyToAnswersThatBehaveLikeTheNamedOne() {
    Judge judge = TWICE.withWrongAnswer("const twice = (n) => n * n;", "That squares it.").judge();
    assertThat(judge.grade("function twice(x) {\n return x ** 2;\n}").advice())
        .endsWith("may or may not fit your code: \"That squares it.\"");
    assertThat(judge.grade("const twice = (n) => n*n").advice()).isEqualTo("That squares it.");
    assertThat(judge.grade("const twice = (n) => n + 2;").advice()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          const big = (all) => all.filter((n) => n >= 100);              | big([100])
          const big = (all) => [...new Set(all.filter((n) => n > 100))]; | big([101, 101])
          const big = (all) => all[0].toFixed() && all.filter((n) => n > 100); | big([])
          """)
  void generatedArgumentsAreShrunkToTheSimplestCall(String answer, String call) {
    Task task =
        Task.tested("compare('big', { like: [[40, 300]] });")
            .solvedBy("const big = (all) => all.filter((n) => n > 100);");
    assertThat(task.grade(answer).counterexample().source()).isEqualTo(call);
    assertThat(task.grade(answer)).isEqualTo(task.grade(answer));
  }

  @Test
  void argumentsThatAreNotAssumedOrThatTheSolutionRefusesAreSkipped() {
    Task task =
        Task.tested("compare('size', { like: [3], assume: (n) => n >= 0 });")
            .solvedBy("function size(n) { if (n === 0) throw new Error(); return Math.abs(n); }");
    assertThat(task.grade("const size = (n) => n || 'none';").status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void solutionThatPassesALimitIsTheAuthorsFault() {
    Task task =
        Task.tested("compare('f', { like: [3] });")
            .solvedBy("function f(n) { while (n < 0) console.log(n); }");
    assertThatThrownBy(() -> task.grade("function f() {}"))
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessageContaining("assume");
  }

  @Test
  void documentWriteMayCloseATagInALaterCall() {
    Task task = Task.tested("test('a', () => expect(page.texts('ul li')).toEqual(['1', '2']));");
    String answer =
        "document.write('<ul>'); for (const n of [1, 2]) document.write('<li>', n); document.write('</ul>');";
    assertThat(task.grade(answer).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void withoutTestsTheConsoleIsCompared() {
    Task task =
        Task.tested("").solvedBy("console.log('a'); setTimeout(() => console.log([1, 2]), 50);");
    assertThat(task.grade("console.log('a \\n[1, 2]')").status()).isEqualTo(Status.CORRECT);
    assertThat(task.grade("console.log('a')").feedback())
        .contains("Line 2 of the console", "no more lines");
  }

  @Test
  void testsKeepObjectsAnswerDialogsAndSeeErrors() {
    Task task =
        Task.tested(
            """
            test("a shelf", () => {
              respond("Ada");
              run("const shelf = new Shelf()");
              run("shelf.add(1)");
              expect(run("shelf.items")).toEqual([1]);
              expect(thrownBy("shelf.add()")).toMatch(/^RangeError/);
              expect(dialogs()).toEqual(["Name?", "Ada"]);
            });
            """);
    String answer =
        """
        class Shelf { items = []; add(n) { if (!n) throw new RangeError("none"); this.items.push(n); } }
        const shelf = "the learner's own";
        alert(prompt("Name?"));
        """;
    assertThat(task.grade(answer).status()).isEqualTo(Status.CORRECT);
    assertThat(task.grade(answer.replace("push(n)", "push(2)")).feedback())
        .contains("3. shelf.add(1)\nshelf.items\n");
  }

  @Test
  void runGivesTheConsoleUpToTheError() {
    Output output =
        TWICE.judge().run("console.log('%s!', prompt(), { a: ['b'] });\nnull.x;", "Ada");
    assertThat(output.printed()).isEqualTo("Ada! {a: [\"b\"]}\n");
    assertThat(output.failure().message()).startsWith("Line 2: TypeError: cannot read .x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          tests.js     | test('a', () => {                  | tests.js:1: Expected }
          tests.js     | test('a', () => expct(1))          | tests.js:1: expct is not defined
          tests.js     | test('a', async () => {})          | cannot be async
          tests.js     | test('a', () => expect(1 === 2))   | "a", an expect checks nothing
          tests.js     | call('twice', 1)                   | only inside a test
          tests.js     | compare('twice', [1])              | give compare an example
          replies.json | [{"url": "/a",}]                   | replies.json:1: write a JSON list
          replies.json | [{"url": "/a", "stauts": 1}]       | Did you mean status?
          """)
  void brokenExerciseIsTheAuthorsFault(String file, String text, String message) {
    assertThatThrownBy(() -> TWICE.with(file, text).grade("const twice = 1;"))
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessageContaining(message);
  }

  @Test
  void mutantsChangeCodeButNotTextOrComments() {
    String solution = "// a < b\nif (a < b && /x+/.test(`c + ${d / 2}`)) {\n  stop('+');\n}";
    assertThat(TWICE.solvedBy(solution).judge().review().mutants())
        .extracting(Judge.Mutant::change)
        .containsExactly(
            "line 2: < to <=",
            "line 2: && to ||",
            "line 2: + to * at character 2 of the pattern",
            "line 2: drop + at character 2 of the pattern",
            "line 2: / to *",
            "line 2: 2 to 3",
            "line 3: without stop('+');");
  }
}
