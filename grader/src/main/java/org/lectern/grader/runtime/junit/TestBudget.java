package org.lectern.grader.runtime.junit;

import java.time.Duration;
import java.util.Locale;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.guard.RunStopped;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.thread.VirtualClock;
import org.lectern.grader.verdict.Status;

/** What each test may use, while the tests run on one answer. */
final class TestBudget {
  /** The name of the {@link RunFailure} for a test's own time-out. */
  private static final String TIMED_OUT = "TIMED_OUT";

  /** About what a JVM does, so that code which is in time outside Lectern is in time here. */
  private static final long STEPS_PER_MILLISECOND = 100_000;

  /** After time-outs that have cost this many whole budgets, no more tests are run. */
  private static final int BUDGETS_FOR_TIME_OUTS = 4;

  private static final long STEPS_TO_CLEAN_UP = 1_000_000;
  private static final long STEPS_FOR_A_HEAVY_SOLUTION = 20_000_000_000L;
  private static volatile TestBudget active = usual();

  /** The most that one test uses: in all, for large arrays, and within a time-out. */
  record Usage(long steps, long arrayBytes, long timedSteps) {
    static final Usage NONE = new Usage(0, 0, 0);

    /** How many times as much as the solution an answer may use. */
    static final int MARGIN = 5;

    Usage max(Usage other) {
      return new Usage(
          Math.max(steps, other.steps),
          Math.max(arrayBytes, other.arrayBytes),
          Math.max(timedSteps, other.timedSteps));
    }
  }

  private final Usage allowed;
  private Usage used = Usage.NONE;
  private long opened;
  private long lostToTimeOuts;
  private boolean exhausted;

  private TestBudget(Usage allowed) {
    this.allowed = allowed;
  }

  static TestBudget usual() {
    return beside(Usage.NONE);
  }

  /** The usual budget, or more if the solution needs much. */
  static TestBudget beside(Usage solution) {
    return new TestBudget(
        new Usage(
            Math.max(RunBudget.STEPS, Usage.MARGIN * solution.steps()),
            Usage.MARGIN * solution.arrayBytes(),
            Usage.MARGIN * solution.timedSteps()));
  }

  /**
   * A budget that measures. The usual steps are tried first, since a thread that never waits uses a
   * share of any.
   */
  static TestBudget forSolution(boolean heavy) {
    return new TestBudget(
        new Usage(
            heavy ? STEPS_FOR_A_HEAVY_SOLUTION : RunBudget.STEPS, Long.MAX_VALUE, Long.MAX_VALUE));
  }

  static TestBudget active() {
    return active;
  }

  Usage used() {
    return used;
  }

  /** Whether an earlier test passed a limit. One endless loop is enough to wait for. */
  boolean isExhausted() {
    return exhausted;
  }

  /** Starts the budget of a test, or of the work between two tests. */
  void open(long seed) {
    if (opened > 0) {
      used = used.max(new Usage(RunBudget.now() - opened, RunBudget.arrayBytes(), 0));
    }
    active = this;
    RunBudget.open(exhausted ? 0 : allowed.steps(), seed);
    RunBudget.allowArrays(allowed.arrayBytes());
    opened = RunBudget.now();
  }

  /** Notes that a test has ended at a limit, by throwing this. */
  void passedLimit(Throwable thrown) {
    boolean timedOut =
        thrown instanceof AnswerLinker.ProgramFailed failed
            && failed.failure.name().equals(TIMED_OUT);
    exhausted = !timedOut || lostToTimeOuts > BUDGETS_FOR_TIME_OUTS * allowed.steps();
  }

  /**
   * Runs part of a test with a time-out, which is counted in steps, and on the clock of its waits.
   */
  <T> T within(Duration time, ThrowingSupplier<T> part) throws Throwable {
    if (RunBudget.stopped() != null || exhausted) {
      return part.get();
    }
    long left = RunBudget.stepsLeft();
    long asked = (long) ((time.getSeconds() * 1e3 + time.getNano() / 1e6) * STEPS_PER_MILLISECOND);
    long steps = Math.min(left, Math.max(asked, allowed.timedSteps()));
    long waited = VirtualClock.skipped();
    RunBudget.resume(steps);
    try {
      return part.get();
    } finally {
      long spent = steps - RunBudget.stepsLeft();
      used = used.max(new Usage(0, 0, spent));
      RunStopped stop = RunBudget.stopped();
      if (stop == null) {
        RunBudget.resume(left - spent);
        if (Duration.ofNanos(VirtualClock.skipped() - waited).compareTo(time) > 0) {
          throw new AnswerLinker.ProgramFailed(
              new RunFailure(
                  Status.LIMIT,
                  TIMED_OUT,
                  "waited past this test's time limit of " + time.toMillis() + " ms",
                  "",
                  0,
                  false));
        }
      } else if (stop.reason() == RunStopped.Reason.STEPS) {
        timeOut(stop, steps, left);
      }
    }
  }

  private void timeOut(RunStopped stop, long steps, long left) {
    lostToTimeOuts += steps;
    RunFailure where = RunFailure.of(stop);
    RunBudget.resume(Math.max(left - steps, STEPS_TO_CLEAN_UP));
    throw new AnswerLinker.ProgramFailed(
        new RunFailure(
            Status.LIMIT,
            TIMED_OUT,
            String.format(Locale.ROOT, "passed this test's time limit of %,d steps", steps),
            "Look for a loop that never ends, or for a faster way.",
            where.line(),
            where.loop()));
  }
}
