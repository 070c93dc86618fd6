package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class ThreadVerdictsTest {
  private static final String TILL =
      """
      class Till {
        private int coins = 1;
        synchronized boolean take() { if (coins == 0) return false; coins--; return true; }
        int coins() { return coins; }
      }
      """;

  private static final Judge LAST_COIN =
      Judges.of(
          Map.of(),
          TILL,
          """
          @Test void onlyOneGetsTheLastCoin() throws Exception {
            Till till = new Till();
            var taken = new java.util.concurrent.atomic.AtomicInteger();
            Runnable take = () -> { if (till.take()) taken.incrementAndGet(); };
            Thread one = new Thread(take), two = new Thread(take);
            one.start(); two.start(); one.join(); two.join();
            assertEquals(1, taken.get());
          }
          """);

  private static Failure failureOf(String code) {
    return Judges.ofExamples().run(code, null).failure();
  }

  @AfterEach
  void noThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("answer-thread"));
  }

  @Test
  void aThreadThatWaitsInsideAConcurrentMapGetsTheMonitorFirst() {
    String code =
        """
        int[] count = {0};
        void add() { synchronized (count) { count[0]++; count[0]++; } }
        var map = new java.util.concurrent.ConcurrentHashMap<String, Integer>();
        for (int round = 0; round < 30; round++) {
          var threads = new ArrayList<Thread>();
          for (int t = 0; t < 6; t++) {
            threads.add(new Thread(() -> { for (int i = 0; i < 5; i++) { add(); map.merge("a", 1, (a, b) -> { add(); return a + b; }); } }));
          }
          for (Thread thread : threads) thread.start();
          for (Thread thread : threads) thread.join();
        }
        System.out.print(map + " " + count[0]);
        """;

    assertThat(Judges.ofExamples().run(code, null).printed()).isEqualTo("{a=900} 3598");
  }

  @Test
  void raceBetweenTwoSingleCallsIsFoundEveryTime() {
    String unlocked = TILL.replace("synchronized", "");

    Verdict verdict = LAST_COIN.grade(unlocked);

    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(LAST_COIN.grade(unlocked)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int coins = 1; boolean take() { synchronized (new Object()) { return coins > 0 && --coins < 9; } }",
        "AtomicInteger coins = new AtomicInteger(1); boolean take() { return coins.get() > 0 && coins.decrementAndGet() < 9; }",
        "Map<Integer, Integer> gone = new ConcurrentHashMap<>(); boolean take() { if (gone.containsKey(1)) return false; gone.put(1, 1); return true; }"
      })
  void lockingThatDoesNotCoverTheCheckFails(String members) {
    assertThat(LAST_COIN.grade(till(members)).status()).isEqualTo(Status.INCORRECT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AtomicBoolean there = new AtomicBoolean(true); boolean take() { return there.getAndSet(false); }",
        "Semaphore coins = new Semaphore(1); boolean take() { return coins.tryAcquire(); }",
        "List<Integer> coins = new ArrayList<>(List.of(1)); boolean take() { synchronized (coins) { return coins.remove((Object) 1); } }"
      })
  void anyRightLockingPasses(String members) {
    assertThat(LAST_COIN.grade(till(members)).status()).isEqualTo(Status.CORRECT);
  }

  private static String till(String members) {
    return "import java.util.concurrent.atomic.*;\nclass Till { " + members + " }";
  }

  @Test
  void listThatThreadsShareWithoutALockFails() {
    String solution =
        "class Log { final List<Integer> lines = new Vector<>(); void add(int n) { lines.add(n); } }";
    Judge judge =
        Judges.of(
            Map.of(),
            solution,
            """
            @Test void keepsAll() throws Exception {
              Log log = new Log();
              ExecutorService pool = Executors.newFixedThreadPool(4);
              for (Future<Object> each : pool.invokeAll(Collections.nCopies(40, Executors.callable(() -> log.add(1))))) each.get();
              assertEquals(40, log.lines.size());
            }
            """);

    assertThat(judge.grade(solution).status()).isEqualTo(Status.CORRECT);
    assertThat(judge.grade(solution.replace("Vector", "ArrayList")).summary())
        .contains("Two threads changed this ArrayList");
  }

  @Test
  void poolAndThreadsPassBetweenTestAndAnswerAndLastFromTestToTest() {
    String solution =
        """
        ExecutorService pool = Executors.newFixedThreadPool(1);
        CompletableFuture<String> nameOf(Thread thread) { return CompletableFuture.supplyAsync(thread::getName, pool); }
        """;
    String test = "() throws Exception { assertEquals(\"a\", nameOf(new Thread(\"a\")).get()); }\n";
    Judge judge =
        Judges.of(Map.of(), solution, "@Test void first" + test + "@Test void second" + test);

    assertThat(judge.grade(solution).status()).isEqualTo(Status.CORRECT);
    assertThat(judge.grade("int x;").summary()).contains("CompletableFuture<String> nameOf(Thread");
  }

  @Test
  void deadlockIsNamedWithItsLine() {
    Failure failure =
        failureOf(
            """
            void both(Object a, Object b) {
              synchronized (a) { try { Thread.sleep(1); } catch (Exception e) {} synchronized (b) {} }
            }
            new Thread(() -> both("a", "b")).start();
            new Thread(() -> both("b", "a")).start();
            """);

    assertThat(failure.message()).contains("waits for ever at line 2", "deadlock");
  }

  @Test
  void programWhosePoolIsNotShutDownNeverEnds() {
    String start = "Executors.newFixedThreadPool(1).execute(() -> {});";

    assertThat(
            failureOf("class A { public static void main(String[] a) { " + start + " } }")
                .message())
        .contains("never ends", "shutdown");
    assertThat(failureOf(start)).isNull();
  }

  @Test
  void threadsShareOneBudgetAndHaveACap() {
    assertThat(
            failureOf(
                    "new Thread(() -> { while (true) try { Thread.yield(); } catch (Throwable t) {} }).start();")
                .message())
        .contains("50 million steps");
    assertThat(
            failureOf(
                    "while (true) new Thread(java.util.concurrent.locks.LockSupport::park).start();")
                .message())
        .contains("1200 threads");
  }

  @Test
  void threadThatIsEndedPrintsNothingIntoALaterRun() {
    String daemon =
        """
        Thread daemon = new Thread(() -> { try { Thread.sleep(9000); } catch (Throwable t) { System.out.print("late"); } });
        daemon.setDaemon(true);
        daemon.start();
        Thread.sleep(10);
        """;

    assertThat(Judges.ofExamples().run(daemon, null).printed()).isEmpty();
  }
}
