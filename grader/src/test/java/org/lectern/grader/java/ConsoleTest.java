package org.lectern.grader.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.kind.Turn;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;

class ConsoleTest {
  private String state = "";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          int n = 7 ¦ n++ ¦ n / 2                                                  # 4
          int n ¦ n                                                                # 0
          int n = 1 ¦ n += 2                                                       # n ==> 3
          int a = 1, b[] = {2}                                                     # a ==> 1 b ==> [2]
          var names = new ArrayList<String>() ¦ names.add("Ada") ¦ names           # [Ada]
          var n = 1 ¦ var n = "one" ¦ n.length()                                   # 3
          int n = 1 ¦ int m = n ¦ String n = "one" ¦ n + m                         # "one1"
          final int N = 1 ¦ final int N = 2 ¦ N                                    # 2
          int f() { return 1; } ¦ int y = f() ¦ int f() { return 2; } ¦ y + "" + f() # "12"
          int f() { return 1; } int g() { return f(); } ¦ int f() { return 2; } ¦ g() # 2
          int f(int a) { return 1; } int f() { return 0; } ¦ int f(int b) { return 2; } ¦ f() + f(0) # 2
          int n = 1 ¦ int f() { return n; } ¦ int n = 5 ¦ f()                      # 5
          class P { int x; P(int x) { this.x = x; } } ¦ int x = 1 ¦ P p = new P(x) ¦ int x = 2 ¦ p.x # 1
          record P(int x) {} ¦ P p = new P(1) ¦ record P(int x, int y) {} ¦ p      # null
          record P(int x) {} ¦ record P(int x, int y) {} ¦ new P(1, 2)             # P[x=1, y=2]
          import java.time.* ¦ Duration.ofHours(2)                                 # PT2H
          System.out.println("old") ¦ System.out.print("new") // a note            # new
          for (int i = 0; i < 2; i++) System.out.print(i) ¦ int i = 9              # i ==> 9
          Files.writeString(Path.of("a"), "kept") ¦ Files.readString(Path.of("a")) # "kept"
          int n = 1 ¦ String s = "a" ¦ /vars                                       # n ==> 1 s ==> "a"
          int twice(int n) { return 2 * n; }                                       # |  created int twice(int n)
          int twice(int n) { return 2 * n; } ¦ /methods                            # int twice(int n)
          int n = 1 ¦ /reset ¦ int m = 2 ¦ /list                                   # int m = 2;
          """)
  void laterEntriesSeeEarlierOnes(String entries, String expected) {
    String printed = "";
    for (String entry : entries.split(" ¦ ")) {
      printed = type(entry);
    }

    assertThat(printed.strip().replace('\n', ' ')).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Math.random()",
        "new Random().nextLong()",
        "System.nanoTime()",
        "java.time.Instant.now()",
        "new Date().getTime()",
        "UUID.randomUUID()"
      })
  void aVariableKeepsAValueThatWouldNotComeAgain(String expression) {
    String first = type("var kept = " + expression);

    assertThat("kept ==> " + type("kept")).isEqualTo(first);
  }

  @Test
  void anEntryThatFailsChangesNothing() {
    type("int n = 1");

    Failure failure = take("n = 2;\nn = n / 0;").failure();

    assertThat(failure.message()).contains("ArithmeticException at line 2: / by zero");
    assertThat(failure.position().line()).isEqualTo(2);
    assertThat(type("n")).isEqualTo("1\n");
  }

  @Test
  void aCompilerErrorIsAtTheEntrysOwnLine() {
    type("int total = 1;\nint other = 2;");

    Failure failure = take("totl + 1").failure();

    assertThat(failure.message()).startsWith("Line 1").contains("totl").doesNotContain("$");
    assertThat(failure.position().line()).isEqualTo(1);
  }

  @Test
  void aFaultInAnEarlierMethodIsSaidToBeThere() {
    type("int half(int n) { return 1 / n; }");

    assertThat(take("half(0)").failure().message()).contains("in an earlier entry");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) {}",
        "return;",
        "if (n == 1) return;",
        "System.exit(0)",
        "new ProcessBuilder()",
        "org.lectern.grader.java.console.Tape.entry()",
        "/open x"
      })
  void theConsoleGoesOnAfterAnEntryThatIsStopped(String entry) {
    type("int n = 1");

    assertThat(take(entry).failure()).isNotNull();
    assertThat(type("n + 1")).isEqualTo("2\n");
  }

  @Test
  void tooMuchCodeIsRefusedWithTheLimit() {
    type("int n = 1; // " + "x".repeat(40_000));

    Failure failure = take("int m = 1; // " + "x".repeat(40_000)).failure();

    assertThat(failure.status()).isEqualTo(Status.LIMIT);
    assertThat(failure.message()).contains("64 KB", "/reset");
  }

  @Test
  void aStoredConsoleOpens() {
    state = "{\"seed\":1,\"entries\":[\"long t = System.nanoTime();\"],\"tape\":[\"42\"]}";

    assertThat(type("t")).isEqualTo("42\n");
  }

  private String type(String entry) {
    Turn.Result result = take(entry);
    assertThat(result.failure()).isNull();
    return result.steps().stream().map(Turn.Step::printed).collect(Collectors.joining());
  }

  private Turn.Result take(String entry) {
    Turn.Result result = Judges.ofExamples().take(entry, new Turn(Turn.Purpose.TYPED, state));
    state = result.after() == null ? state : result.after().state();
    return result;
  }
}
