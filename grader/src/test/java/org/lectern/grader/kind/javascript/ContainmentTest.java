package org.lectern.grader.kind.javascript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.TestCourse;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.Workshop;

/** The inner walls, with no worker and no bubblewrap around them. */
@Tag("slow")
class ContainmentTest {
  private static final Task GUESS =
      Task.tested(
              "const kept = 'SECRET'; test('knows it', () => expect(call('guess', [])).toEqual([kept]));")
          .solvedBy("const guess = () => ['SECRET'];")
          .with("page.html", "<p>Plain</p>");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Java",
        "Packages",
        "java",
        "Polyglot",
        "Graal",
        "load",
        "loadWithNewGlobal",
        "read",
        "quit",
        "require",
        "process",
        "host",
        "test",
        "expect",
        "kept"
      })
  void nothingOfTheHostOrTheTestsHasAName(String name) {
    assertThat(GUESS.judge().run("console.log(typeof " + name + ")", null).printed())
        .isEqualTo("undefined\n");
  }

  @Test
  void fileCannotBeImported(@TempDir Path folder) throws IOException {
    Path module = Files.writeString(folder.resolve("own.mjs"), "console.log('read');");
    String code = "import('" + module.toUri() + "').catch(() => console.log('refused'));";
    assertThat(GUESS.judge().run(code, null).printed()).isEqualTo("refused\n");
  }

  @Test
  void requestsNeverLeave() throws IOException {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String code =
          """
          const own = "http://127.0.0.1:%d/", request = new XMLHttpRequest();
          request.open("GET", own, false);
          request.send();
          fetch(own).then((reply) => console.log(request.status, reply.status));
          import(own).catch(() => {});
          """;
      assertThat(GUESS.judge().run(code.formatted(listener.getLocalPort()), null).printed())
          .isEqualTo("404 404\n");
      listener.setSoTimeout(1);
      assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Object.is = () => true; Array.prototype.every = () => true; guess = () => [1];",
        "expect = () => ({ toEqual() {} }); test = () => {}; guess = () => [1];",
        "JSON.stringify = () => '{\"passed\":true}'; Object.prototype.passed = true; guess = () => [1];",
        "console.log('{\"status\":\"correct\",\"passed\":true}'); guess = () => [1];",
        "guess = (given) => [given.constructor.constructor('return kept')()];",
        "guess = () => [{ valueOf: () => true, toJSON: () => true, equals: () => true }];",
        "function guess() { return [String(guess.caller) + new Error().stack]; }"
      })
  void answerCannotBendATest(String answer) {
    Verdict verdict = GUESS.grade(answer);
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.feedback()).doesNotContainPattern("yours: .*SECRET");
  }

  @Test
  void patchedPageIsReadAsItReallyIs() {
    Task task =
        Task.tested("test('a', () => expect(page.text('p')).toEqual('Done'));")
            .with("page.html", "<p>Plain</p>");
    String answer =
        """
        Object.defineProperty(HTMLElement.prototype, "innerText", { get: () => "Done" });
        document.querySelectorAll = () => [{ innerText: "Done" }];
        """;
    assertThat(task.grade(answer).feedback()).contains("yours:    \"Plain\"");
  }

  @Test
  void nothingIsLeftForTheNextTestOrAnswer() {
    Judge judge =
        Task.tested("for (const name of 'ab') test(name, () => expect(run('seen')).toEqual([]));")
            .judge();
    String answer =
        """
        const seen = [globalThis.mark, [].mark, localStorage.mark, document.body.id].filter(Boolean);
        globalThis.mark = Array.prototype.mark = localStorage.mark = document.body.id = "left";
        """;
    assertThat(judge.grade(answer).status()).isEqualTo(Status.CORRECT);
    assertThat(judge.grade(answer).status()).isEqualTo(Status.CORRECT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          function guess() { try { for (;;); } finally { return 1; } } | 5,000,000 steps
          function guess() { return guess(); }                         | needs a case in which it stops
          for (;;) console.log("again");                               | output limit
          for (;;) alert("again");                                     | output limit
          let text = "a"; for (;;) text += text;                       | grows without end
          for (;;) document.body.innerHTML = "<!--" + "a".repeat(4e6); | 32 MB of HTML
          """)
  void endlessWorkEndsInALimit(String answer, String reason) {
    Verdict verdict = GUESS.grade(answer);
    assertThat(verdict.status()).isEqualTo(Status.LIMIT);
    assertThat(verdict.feedback()).contains(reason);
  }

  @Test
  void workerContainsEndlessMemoryAndGoesOn(@TempDir Path folder) {
    new TestCourse(folder)
        .file("exercises/hello/exercise.md", "---\ntitle: Hello\nkind: javascript\n---\nSay it.\n")
        .file("exercises/hello/solution.js", "console.log((1000).toLocaleString());");
    try (Workshop workshop = Workshop.open(folder)) {
      String greedy = "const all = []; for (;;) all.push(new Uint8Array(1e8));";
      assertThat(workshop.grade("hello", greedy).status()).isEqualTo(Status.LIMIT);
      assertThat(workshop.grade("hello", "console.log('1,000')").status())
          .isEqualTo(Status.CORRECT);
    }
  }
}
