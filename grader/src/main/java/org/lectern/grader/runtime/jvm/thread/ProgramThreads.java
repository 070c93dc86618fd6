package org.lectern.grader.runtime.jvm.thread;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.guard.RunStopped;

/**
 * The threads of one loaded program. They run only while that program does, so they can neither see
 * nor disturb the solution or a hidden test. They last from one test to the next, as in a JVM.
 */
public final class ProgramThreads {
  /** A comparison can load a program hundreds of times, and never returns to the old ones. */
  private static final int MAX_IDLE_PROGRAMS = 3;

  private static final int MAX_ORDERS = 24;
  private static final int MAX_STARTS = 300;
  private static final long MAX_STEPS = 2_000_000;

  /** The programs that have a scheduler, the one that ran last at the end. */
  private static final List<ProgramThreads> OPEN = new ArrayList<>();

  private static ProgramThreads current = new ProgramThreads(null);
  private static int order;
  private static int starts;

  private final @Nullable ClassLoader loader;
  private @Nullable ThreadScheduler scheduler;
  private int runs;

  /** The time in which a program's threads may run. */
  public interface Scope extends AutoCloseable {
    @Override
    void close();
  }

  /** For the program whose classes this loader has. */
  public ProgramThreads(@Nullable ClassLoader loader) {
    this.loader = loader;
  }

  /** Makes these the threads that run, until the result is closed. */
  public Scope activate() {
    ProgramThreads outer = current;
    runs++;
    select(this);
    return () -> {
      runs--;
      select(outer);
    };
  }

  /**
   * Waits for the running program's other threads, as the JVM does after {@code main}.
   *
   * @param mustEnd whether it is a failure if one of them waits for ever
   */
  public static void settle(boolean mustEnd) {
    ThreadControl stuck = current.scheduler == null ? null : current.scheduler.settle();
    if (stuck != null && mustEnd) {
      throw ThreadScheduler.stop(RunStopped.Reason.THREAD_LEFT, stuck);
    }
  }

  /**
   * Does a trial, and while it passes and starts threads, does it again in other orders of turns. A
   * long trial has tried many orders by itself.
   */
  public static <T> T inManyOrders(Supplier<T> trial, Predicate<T> passes) {
    long began = RunBudget.now();
    starts = 0;
    try {
      T result = trial.get();
      while (starts > 0
          && starts < MAX_STARTS
          && RunBudget.now() - began < MAX_STEPS
          && ++order < MAX_ORDERS
          && passes.test(result)) {
        result = trial.get();
      }
      return result;
    } finally {
      order = 0;
    }
  }

  /** Leaves no thread alive for the next answer. */
  public static void endAll() {
    List.copyOf(OPEN).forEach(ProgramThreads::end);
    select(new ProgramThreads(null));
    VirtualClock.reset();
  }

  static @Nullable ClassLoader classLoader() {
    return current.loader;
  }

  static void noteStart() {
    starts++;
  }

  static ThreadScheduler scheduler() {
    ProgramThreads threads = current;
    if (threads.scheduler == null) {
      List<ProgramThreads> idle = OPEN.stream().filter(each -> each.runs == 0).toList();
      if (idle.size() > MAX_IDLE_PROGRAMS) {
        idle.get(0).end();
      }
      threads.scheduler =
          new ThreadScheduler(
              new SplittableRandom(RunBudget.seed() * MAX_ORDERS + order).nextLong());
      OPEN.add(threads);
    }
    return threads.scheduler;
  }

  private static void select(ProgramThreads threads) {
    current = threads;
    if (threads.scheduler == null) {
      Preemption.never();
    } else {
      threads.scheduler.startTurn();
      OPEN.remove(threads);
      OPEN.add(threads);
    }
  }

  private void end() {
    ThreadScheduler ending = scheduler;
    if (ending == null) {
      return;
    }
    ProgramThreads outer = current;
    PrintStream out = System.out;
    PrintStream err = System.err;
    // A finally block can still print, without taking a step.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    System.setErr(System.out);
    current = this;
    try {
      RunBudget.withoutSteps(ending::close);
    } finally {
      System.setOut(out);
      System.setErr(err);
      scheduler = null;
      OPEN.remove(this);
      select(outer);
    }
  }
}
