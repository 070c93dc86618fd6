package org.lectern.grader.kind.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** Whether a test gets a new window or a reloaded one, the answer cannot tell. */
@Tag("slow")
class ReloadTest {
  private static final Judge THREE_LOADS =
      Task.tested(
              """
              for (const name of "abc") test(name, () => {
                page.click("p");
                wait(1000);
                expect(printed()).toEqual(["1"]);
              });
              """)
          .with(
              "page.html", "<p>Plain</p><script>let given = 0; const ask = () => hook();</script>")
          .judge();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let n = 0; console.log(++n);",
        "console.log(++given);",
        "var n; n = (n ?? 0) + 1; console.log(n);",
        "if (typeof n === 'undefined') n = 0; console.log(++n);",
        "document.n = (document.n ?? 0) + 1; console.log(document.n);",
        "Math.n = (Math.n ?? 0) + 1; console.log(Math.n);",
        "name += 'x'; console.log(name.length);",
        "var status = 0; console.log((status + 1).length - 1);",
        "localStorage.setItem(localStorage.length, 1); console.log(localStorage.length);",
        "document.body.append(document.createElement('b')); console.log(document.querySelectorAll('b').length);",
        "document.addEventListener('click', () => console.log(1));",
        "window.addEventListener('click', () => console.log(1));",
        "setTimeout(() => console.log(1), 900); setTimeout(() => console.log(2), 1500);",
        "history.pushState(1, ''); console.log(history.length - 1);",
        "let n = 0; function add() { console.log(++n); } document.querySelector('p').setAttribute('onclick', 'add()');",
        "let n = 0; setTimeout('console.log(++n)');",
        "let n = 0; function hook() { console.log(++n); } ask();",
        "let n = 0; function add() { console.log(++n); } this.add();",
        "'use strict'; try { n = 1; } catch { console.log(1); }"
      })
  void everyTestStartsFromNothing(String answer) {
    Verdict verdict = THREE_LOADS.grade(answer);
    assertThat(verdict.status()).as(verdict.feedback()).isEqualTo(Status.CORRECT);
  }

  @Test
  void errorInALaterTestHasItsOwnLine() {
    Verdict verdict =
        Task.tested("for (const n of [0, 1]) test('a', () => expect(call('f', n)).toEqual(0));")
            .with("page.html", "<script>\nlet given;\n</script>")
            .grade("\nconst f = (n) => n && null.x;");
    assertThat(verdict.position().line()).isEqualTo(2);
  }

  @Test
  void answerCannotCarryAHiddenTestIntoAVisibleOne() {
    Task task =
        Task.tested(
            """
            hiddenTest("a", () => expect(call("f", "SECRET")).toEqual(1));
            test("b", () => expect(call("f", "plain")).toEqual(1));
            """);
    assertThat(
            task.grade("const m = Math; function f(text) { return (m.first ??= text); }")
                .toString())
        .contains("yours:    \"plain\"")
        .doesNotContain("SECRET");
  }

  @Test
  void variablesOfTheTestsAreMadeAfreshForEachAnswer() {
    Judge judge = Task.tested("let runs = 0; test('a', () => expect(++runs).toEqual(1));").judge();
    assertThat(judge.grade("1").status()).isEqualTo(Status.CORRECT);
    assertThat(judge.grade("2").status()).isEqualTo(Status.CORRECT);
  }
}
