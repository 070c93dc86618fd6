package org.lectern.grader.kind.javascript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

@Tag("slow")
class ComparePageTest {
  private static final String GREETS =
      """
      const field = document.querySelector("input"), line = document.querySelector("p");
      document.querySelector("button").onclick = () => { line.textContent = field.value.trim() || "you"; };
      """;
  private static final Task GREETING =
      Task.tested(
              """
              comparePage({
                type: { input: ["Ada", "  "] },
                click: ["button"],
                plainText: true,
                check: (same) => same(page.text("p")),
              });
              """)
          .with("page.html", "<input><button>Greet</button><p></p>")
          .solvedBy(GREETS);
  private static final Judge JUDGE = GREETING.judge();

  @Test
  void differenceIsShrunkToTheShortestSequence() {
    String answer = GREETS.replace(".trim()", "");
    Verdict verdict = JUDGE.grade(answer);
    assertThat(verdict.summary())
        .endsWith(
            """
              1. Type " " into input.
              2. Click button.
              The text of p
                expected: "you"
                yours:    ""\
            """);
    assertThat(GREETING.grade(answer)).isEqualTo(verdict);
  }

  @Test
  void textThatReachesThePageAsHtmlIsReportedWithItsInput() {
    assertThat(JUDGE.grade(GREETS.replace("textContent", "innerHTML")).feedback())
        .contains("1. Type \"<q>\" into input.\n  2. Click button.", "reached the page as HTML");
  }

  @Test
  void whatTheTaskLeavesOpenIsNotCompared() {
    String answer =
        GREETS
                .replace("() => { line", "() => setTimeout(() => { line")
                .replace("; };", "; }, 300);")
            + "field.oninput = () => { line.textContent = ''; field.className = 'busy'; };";
    assertThat(JUDGE.grade(answer).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void endlessLoopIsALimitOnItsOwnLineAndHarmsNoLaterAnswer() {
    Verdict verdict =
        JUDGE.grade(GREETS + "field.oninput = () => { while (field.value === 'Ad'); };");
    assertThat(verdict.status()).isEqualTo(Status.LIMIT);
    assertThat(verdict.position().line()).isEqualTo(3);
    assertThat(JUDGE.grade(GREETS).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void repliesThatComeOutOfOrderAreTried() {
    String asks =
        """
        let asked = 0;
        document.querySelector("button").onclick = async () => {
          const mine = ++asked, text = await (await fetch("/n")).text();
          if (mine === asked) document.querySelector("p").textContent = text;
        };
        """;
    Task task =
        GREETING
            .with(
                "tests.js",
                """
                comparePage({
                  click: ["button"],
                  reply: [{ url: "/n", text: "old", delay: 900 }, { url: "/n", text: "new" }],
                  overlap: true,
                  check: (same) => same(page.text("p")),
                });
                """)
            .solvedBy(asks);
    assertThat(task.grade(asks.replace("if (mine === asked)", "")).feedback())
        .contains("4. Click button.\n  5. Wait 3000 ms.", "yours:    \"old\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { clicks: ["p"], check() {} }                     | has no option "clicks"
          { click: ["p"] }                                  | give comparePage a check
          { click: "p", check() {} }                        | click needs a list
          { click: ["p"], check() {} }                      | compares nothing
          { click: ["p"], check: (s) => s(page.text("b")) } | Check its selectors
          { click: ["b"], check: (s) => s(page.text("p")) } | could never use b
          """)
  void mistakeInTheOptionsIsTheAuthorsFault(String options, String message) {
    assertThatThrownBy(
            () -> GREETING.with("tests.js", "comparePage(" + options + ")").grade(GREETS))
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessageContaining(message);
  }
}
