package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;

class ConsoleTest {
  private static final String TYPES =
      """
      {"seed": 1, "tape": [], "entries": [
        "enum Day { MON, TUE, WED, THU, FRI, SAT, SUN } class Thing {} record Pair(Day day, int[] v) {}"]}""";

  private String state = "";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          int n = 7 ¦ n++ ¦ n / 2                                                  # 4
          int n ¦ n                                                                # 0
          int a = 1 ¦ a ¦ a + 1                                                    # 2
          int[] a = {1} ¦ a.length ¦ a ¦ String.class ¦ a[0] ¦ -a[0]               # -1
          var m = new HashMap<String, Integer>(Map.of("b", 1, "q", 2)) ¦ m.getClass() + "" + m # "class java.util.HashMap{q=2, b=1}"
          enum E { A, B, C } ¦ var m = new HashMap<>(Map.of(E.A, 1, E.B, 2, E.C, 3)) ¦ m.values().remove(2) ¦ m.keySet().removeIf(e -> e == E.A) ¦ m # {C=3}
          record P(int x, String s) {} ¦ new P(1, "a").hashCode() + " " + List.of(1, 2).hashCode() # "128 994"
          new Hashtable<>(Map.of("a", 1, "b", 2)).forEach((k, v) -> System.out.print(k)) # ab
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
        "UUID.randomUUID()",
        "Stream.generate(UUID::randomUUID).limit(2).toList()",
        "Stream.generate(Random::new).findFirst().get().nextLong()",
        "ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE) + StrictMath.random()",
        "new SplittableRandom().nextLong()",
        "new java.security.SecureRandom().nextLong()",
        "java.security.SecureRandom.getInstanceStrong().nextLong()",
        "Calendar.getInstance().getTimeInMillis() + new GregorianCalendar().getTimeInMillis()",
        "java.time.Clock.systemUTC().instant()",
        "Files.getLastModifiedTime(Files.writeString(Path.of(\"a\"), \"\"))",
        "new Object()",
        "new Object().hashCode() + \" \" + System.identityHashCode(\"\" + Math.PI * Math.random())",
        "\"\" + new int[0] + List.of(new Thing(), new Thing[0], (Runnable) () -> {})",
        "new Pair(Day.MON, new int[0]).hashCode() + Objects.hash(Day.TUE, List.of(Day.WED))",
        "new ArrayList<>(new HashSet<>(List.of(Day.values())))",
        "new HashSet<>(Stream.generate(Object::new).limit(9).toList()).toString()",
        "new HashSet<>(Stream.generate(Thing::new).limit(9).toList()).toString()",
        "Stream.of(Day.values()).collect(Collectors.groupingBy(d -> d, Collectors.counting())).toString()",
        "Stream.of(Day.values()).collect(Collectors.toCollection(HashSet::new)).toString()",
        "new HashMap<Day, Integer>() {{ for (Day d : Day.values()) merge(d, d.ordinal(), Integer::sum); }}.values().toString()",
        "Stream.of(Day.values()).collect(Collectors.toCollection(ConcurrentHashMap::newKeySet)).toString()",
        "Set.of(Day.values()).toString() + Map.of(Day.MON, 1, Day.TUE, 2, Day.WED, 3)"
      })
  void aVariableKeepsAValueThatWouldNotComeAgain(String expression) {
    state = TYPES;
    String first = type("var kept = " + expression);
    type("Object other = new Object()");

    assertThat("kept ==> " + type("kept")).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new HashMap<Day, Integer>()",
        "new Hashtable<Day, Integer>()",
        "new WeakHashMap<Day, Integer>()",
        "new IdentityHashMap<Day, Integer>()",
        "new ConcurrentHashMap<Day, Integer>(4, 0.5f, 1)",
        "Stream.of(Day.MON).collect(Collectors.toConcurrentMap(d -> d, d -> 0))"
      })
  void enumKeysHaveOneOrderInEveryKindOfMap(String map) {
    state = TYPES;
    type("var m = " + map + "; for (Day d : Day.values()) m.put(d, d.ordinal());");

    assertThat(type("m.keySet().iterator().next() + \" \" + m.values() + m"))
        .isEqualTo(
            "\"FRI [4, 0, 5, 6, 3, 1, 2]{FRI=4, MON=0, SAT=5, SUN=6, THU=3, TUE=1, WED=2}\"\n");
  }

  @Test
  void theOrderOfSetOfIsTheSameInEveryWorker() {
    assertThat(type("Set.of(\"d\", \"b\", \"e\", \"a\", \"c\", \"BB\", \"Aa\")"))
        .isEqualTo("[a, b, c, d, e, Aa, BB]\n");
  }

  @Test
  void anObjectLooksTheSameHoweverItIsShown() {
    String printed = type("int[] a = {1}; System.out.println(a)").strip();
    type("Object other = new Object()");

    assertThat(type("\"[I@\" + Integer.toHexString(a.hashCode())")).contains(printed);
  }

  @Test
  void aStoredConsoleKeepsItsReadingsBesideOnesThatWereNotRecorded() {
    state =
        """
        {"seed": 1, "tape": ["42"], "entries": [
          "var c = Calendar.getInstance();", "c", "LongSupplier s = System::nanoTime; s.getAsLong();",
          "long t = System.nanoTime();", "int r = new Random().nextInt();"]}""";

    assertThat(type("t + \" \" + r"))
        .isEqualTo("\"42 " + new Random(new Random(1).nextLong()).nextInt() + "\"\n");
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
        "org.lectern.grader.kind.java.console.ReplayLog.entry()",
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
    ConsoleEntry.Result result = take(entry);
    assertThat(result.failure()).isNull();
    return result.steps().stream().map(ConsoleEntry.Step::printed).collect(Collectors.joining());
  }

  private ConsoleEntry.Result take(String entry) {
    ConsoleEntry.Result result =
        Judges.ofExamples().console(entry, new ConsoleEntry(ConsoleEntry.Purpose.TYPED, state));
    state = result.after() == null ? state : result.after().state();
    return result;
  }
}
