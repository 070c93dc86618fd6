package org.lectern.grader.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;

@Tag("slow")
class WorkerPoolTest {
  static final Exercise JAVA = Exercise.setting("run", Kinds.named("java"), ExerciseFiles.NONE, 17);

  /** One call into the JDK, where no steps are counted. */
  private static final String ENDLESS = "\"a\".repeat(80).matches(\"(.*a){30}b\")";

  private static final Request.Run QUERY =
      new Request.Run(
          Exercise.setting("query", Kinds.named("sql"), ExerciseFiles.NONE, 17),
          AnswerFiles.of("SELECT 1"),
          null);

  private static Request.Run run(String code) {
    return new Request.Run(JAVA, AnswerFiles.of(code), null);
  }

  private static String printed(Reply<Output> reply) {
    assertThat(reply).isInstanceOf(Reply.Done.class);
    return ((Reply.Done<Output>) reply).result().printed().strip();
  }

  private static WorkerPool pool(boolean bubblewrap, int seconds) {
    return new WorkerPool(new WorkerPool.Settings(1, bubblewrap, Duration.ofSeconds(seconds)));
  }

  private static Failure failure(Reply<Output> reply) {
    return reply.orElse(failure -> new Output(List.of(), "", failure)).failure();
  }

  /** Whichever limit stops the code, and however that is worded. */
  private static void assertLimitAtLine(Failure failure, int line) {
    assertThat(failure.status()).isEqualTo(Status.LIMIT);
    assertThat(failure.position().line()).isEqualTo(line);
    assertThat(failure.message()).contains("line " + line);
  }

  /** Processes of bubblewrap that have lost the JVM which started them. */
  private static List<ProcessHandle> stranded() {
    return ProcessHandle.allProcesses()
        .filter(process -> runs(process, "bwrap"))
        .filter(process -> process.parent().filter(it -> runs(it, "bwrap|java")).isEmpty())
        .toList();
  }

  private static boolean runs(ProcessHandle process, String programs) {
    return process.info().command().orElse("").matches(".*/(" + programs + ")");
  }

  @Test
  void poolThatIsClosedAtOnceLeavesNoProcess() {
    List<ProcessHandle> before = stranded();
    for (int i = 0; i < 15; i++) {
      pool(true, 6).close();
    }
    for (ProcessHandle process : stranded()) {
      if (!before.contains(process)) {
        assertThat(process.onExit()).succeedsWithin(Duration.ofSeconds(30));
      }
    }
  }

  @Test
  void slowHashIsKeptForOneAnswerOnly() {
    Request.Run twice =
        run(
            """
            var factory = javax.crypto.SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256");
            var spec = new javax.crypto.spec.PBEKeySpec(new char[] {'a'}, new byte[8], 2, 128);
            System.out.println(System.identityHashCode(factory.generateSecret(spec)));
            System.out.println(System.identityHashCode(factory.generateSecret(spec)));""");
    try (WorkerPool pool = pool(false, 6)) {
      List<String> first = printed(pool.call(twice)).lines().toList();
      assertThat(first).containsExactly(first.get(0), first.get(0));
      assertThat(printed(pool.call(twice)).lines()).hasSize(2).doesNotContainAnyElementsOf(first);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void workerPastItsTimeIsKilledAndReplaced(boolean bubblewrap) {
    try (WorkerPool pool = pool(bubblewrap, 3)) {
      Failure failure = failure(pool.call(run(ENDLESS)));
      assertLimitAtLine(failure, 1);
      assertThat(failure.message()).contains("3 seconds");
      assertThat(printed(pool.call(run("System.out.println(6 * 7);")))).isEqualTo("42");
    }
  }

  @Test
  void loopThatFillsTheHeapIsNamed() {
    String code =
        """
        var all = new ArrayList<Object>();
        while (true) {
          all.add(new HashMap<>(Map.of(1, 2)));
        }""";
    try (WorkerPool pool = pool(false, 30)) {
      Failure failure = failure(pool.call(run(code)));
      assertLimitAtLine(failure, 2);
      assertThat(failure.message()).contains("256 MB", "loop");
    }
  }

  @Test
  void javaScriptThatEndsItsWorkerIsToldTheLine() {
    Exercise script = Exercise.setting("run", Kinds.named("javascript"), ExerciseFiles.NONE, 17);
    String code = "const all = [];\nwhile (true) all.push(new Array(1000).fill(1));";
    try (WorkerPool pool = pool(false, 6)) {
      Request.Run request = new Request.Run(script, AnswerFiles.of(code), null);
      assertLimitAtLine(failure(pool.call(request)), 2);
    }
  }

  @Test
  void workerKilledInMidAnswerCostsNoVerdict() throws IOException {
    try (WorkerPool pool = pool(true, 1)) {
      Worker first = pool.lend(any -> 0, only -> only);
      // The code never ends, so the worker cannot reply before it is killed.
      CompletableFuture<Reply<Output>> reply =
          CompletableFuture.supplyAsync(() -> pool.call(run(ENDLESS)));
      while (first.served() == 0 && !reply.isDone()) {
        Thread.onSpinWait();
      }
      first.kill();

      // Only a second worker can reach the limit. Without one, the status would be ERROR.
      assertThat(failure(reply.join()).status()).isEqualTo(Status.LIMIT);
    }
  }

  @Test
  void answerGoesToTheWorkerThatHasItsExercise() throws IOException {
    try (WorkerPool pool =
        new WorkerPool(new WorkerPool.Settings(2, false, Duration.ofSeconds(6)))) {
      // The outer worker comes back last, and so would be lent first.
      List<Worker> both =
          pool.lend(any -> 0, outer -> pool.lend(any -> 0, inner -> List.of(outer, inner)));
      both.get(1).call(QUERY);
      pool.call(QUERY);
      assertThat(both).extracting(Worker::served).containsExactly(0L, 2L);
    }
  }

  @Test
  void answerDoesNotWaitForTheWarmUp() throws IOException {
    CompletableFuture<Void> warming;
    try (WorkerPool pool = pool(false, 6)) {
      Worker worker = pool.lend(any -> 0, only -> only);
      warming =
          CompletableFuture.runAsync(
              () -> pool.warmUpWith(Collections.nCopies(Integer.MAX_VALUE, QUERY)));
      // Until the worker has served more than these calls, which shows that the warm-up is under
      // way.
      for (int calls = 1; worker.served() < calls; calls++) {
        assertThat(pool.call(QUERY)).isInstanceOf(Reply.Done.class);
      }
      assertThat(pool.call(QUERY)).isInstanceOf(Reply.Done.class);
      assertThat(warming).isNotDone();
    }
    assertThat(warming).succeedsWithin(Duration.ofMinutes(1));
  }

  @Test
  void busyWorkerEndsWhenItsParentsPipeCloses() throws IOException, InterruptedException {
    Process worker = new WorkerCommandLine().builder(null).start();
    try {
      Wire wire = new Wire(worker.getInputStream(), worker.getOutputStream());
      wire.send(run(ENDLESS));
      wire.receive(Wire.Ready.class);
      wire.receive(Wire.Started.class);
      worker.getOutputStream().close();
      assertThat(worker.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      worker.destroyForcibly();
    }
  }

  @Test
  void workerInheritsNoSettings() throws IOException {
    assertThat(new WorkerCommandLine().builder(null).environment().keySet())
        .noneMatch(name -> name.matches("(?i)PATH|HOME|LECTERN.*|JAVA.*"));
  }

  @Test
  void startUpSaysWhenBubblewrapIsOff() {
    try (WorkerPool pool =
        new WorkerPool(WorkerPool.Settings.from(Map.of("LECTERN_BUBBLEWRAP", "off")))) {
      assertThat(pool.describeSandbox()).contains("No bubblewrap: it is switched off");
    }
  }

  @Test
  void badNumberOfWorkersIsNamed() {
    assertThatThrownBy(() -> WorkerPool.Settings.from(Map.of("LECTERN_WORKERS", "0")))
        .hasMessageContaining("LECTERN_WORKERS");
  }
}
