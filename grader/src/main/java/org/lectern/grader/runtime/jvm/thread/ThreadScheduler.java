package org.lectern.grader.runtime.jvm.thread;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.guard.RunStopped;

/** Decides which of one program's threads runs. Only the thread that has the turn may call it. */
final class ThreadScheduler {
  static final long FOREVER = Long.MAX_VALUE;

  /** A change of threads takes far longer than a step, and the steps must run out first. */
  private static final int STEPS_PER_SWITCH = 150;

  private static final int LONGEST_TURN = 50_000;

  final Monitors monitors = new Monitors(this);
  SandboxThread.@Nullable UncaughtExceptionHandler defaultHandler;
  int unnamedThreads;

  private final Random random;
  private final Carriers carriers = new Carriers(this::runToItsEnd);
  private final Set<ThreadControl> started = new LinkedHashSet<>();
  private final List<ThreadControl> ready = new ArrayList<>();
  private final NavigableSet<ThreadControl> timed =
      new TreeSet<>(
          Comparator.<ThreadControl>comparingLong(each -> each.wakeAt)
              .thenComparingLong(each -> each.id));
  private final ThreadControl main;
  private ThreadControl running;

  /** A thread that had to wait while it holds a {@link RealLocks real lock}. */
  private @Nullable ThreadControl pinned;

  private long ids;
  private int preemptions;
  private boolean settling;

  ThreadScheduler(long seed) {
    random = new Random(seed);
    main = SandboxThread.main(this);
    main.state = Thread.State.RUNNABLE;
    running = main;
  }

  ThreadControl running() {
    return running;
  }

  long nextId() {
    return ++ids;
  }

  void start(ThreadControl thread) {
    RunBudget.charge(STEPS_PER_SWITCH);
    if (started.size() >= RunBudget.THREADS) {
      throw RunBudget.stop(RunStopped.Reason.THREADS);
    }
    VirtualClock.freeze();
    ProgramThreads.noteStart();
    thread.state = Thread.State.RUNNABLE;
    thread.depth = RunBudget.DEPTH - RunBudget.DEPTH_IN_THREAD;
    started.add(thread);
    ready.add(thread);
    startTurn();
    Preemption.point();
  }

  /** Lets a waiting thread go on. It checks for itself whether its wait is over. */
  void wake(ThreadControl thread) {
    if (thread.isAlive() && thread.state != Thread.State.RUNNABLE) {
      timed.remove(thread);
      thread.state = Thread.State.RUNNABLE;
      ready.add(thread);
      if (thread.equals(pinned)) {
        Preemption.after(0);
      }
    }
  }

  /** Wakes the first, unless one holds a real lock: no other thread may run into that lock. */
  void wakeOneOf(Set<ThreadControl> waiting) {
    wake(pinned != null && waiting.contains(pinned) ? pinned : waiting.iterator().next());
  }

  /** Gives the turn to any thread that can run, which may be this one. */
  void preempt() {
    if (started.isEmpty() || carriers.isClosing()) {
      Preemption.never();
      return;
    }
    preemptions++;
    running.preemptions++;
    if (RealLocks.areHeld(running)) {
      startTurn();
      return;
    }
    RunBudget.charge(STEPS_PER_SWITCH);
    if (timed.stream().anyMatch(each -> RunBudget.stepsLeft() < each.wakeAtSteps)) {
      VirtualClock.skipTo(timed.first().wakeAt);
    }
    ready.add(running);
    passTurn();
  }

  /**
   * Waits until something wakes the running thread, or until a time on the virtual clock.
   *
   * @param share a timed wait also ends once others have used this share of the steps that are
   *     left, so that a thread that never waits cannot stop the clock
   */
  void block(Thread.State state, long deadline, double share) {
    RunBudget.charge(STEPS_PER_SWITCH);
    ThreadControl thread = running;
    boolean holdsRealLock = !started.isEmpty() && RealLocks.areHeld(thread);
    if (deadline != FOREVER) {
      VirtualClock.freeze();
      if (holdsRealLock || started.isEmpty()) {
        VirtualClock.skipTo(deadline);
        return;
      }
      thread.wakeAt = deadline;
      thread.wakeAtSteps = (long) (RunBudget.stepsLeft() * (1 - share));
      timed.add(thread);
    }
    pinned = holdsRealLock ? thread : pinned;
    thread.state = deadline == FOREVER ? state : Thread.State.TIMED_WAITING;
    passTurn();
  }

  /** As {@link #block}, for a wait whose time-out is meant not to be reached. */
  void await(long deadline) {
    block(Thread.State.WAITING, deadline, 0.5);
  }

  /**
   * Waits, as the JVM does after {@code main}, for the threads that are not daemons.
   *
   * @return one of them that waits for ever, if there is one
   */
  @Nullable ThreadControl settle() {
    settling = true;
    try {
      while (settling && firstUserThread() != null) {
        await(FOREVER);
      }
      return firstUserThread();
    } finally {
      settling = false;
    }
  }

  /** Ends every thread. Each leaves its code by an error, on a budget that has no steps. */
  void close() {
    carriers.close();
  }

  private @Nullable ThreadControl firstUserThread() {
    return started.stream().filter(each -> !each.daemon).findFirst().orElse(null);
  }

  private void passTurn() {
    ThreadControl thread = running;
    thread.carrier = Thread.currentThread();
    thread.depth = RunBudget.depth();
    resume(choose());
    carriers.awaitTurn();
    RunBudget.leave(thread.depth);
    running = thread;
    RunBudget.step();
  }

  private void resume(ThreadControl next) {
    if (next.carrier == null) {
      next.carrier = carriers.take();
    }
    running = next;
    pinned = next.equals(pinned) ? null : pinned;
    startTurn();
    carriers.giveTurnTo(next.carrier);
  }

  /**
   * Turns are very short at first, which shows a race in a few calls. They grow, so that a long run
   * does not spend its time on changing threads.
   */
  void startTurn() {
    long age = running.preemptions + preemptions / 20;
    Preemption.after(random.nextInt((int) Math.min(LONGEST_TURN, 2 + age * age / 1000)));
  }

  private void runToItsEnd() {
    ThreadControl thread = running;
    RunBudget.leave(thread.depth);
    SandboxThread.runBody(thread.thread);
    thread.state = Thread.State.TERMINATED;
    if (carriers.isClosing()) {
      return;
    }
    started.remove(thread);
    thread.joiners.forEach(this::wake);
    monitors.wakeAll(thread.thread);
    if (settling) {
      wake(main);
    }
    carriers.release(Thread.currentThread());
    resume(choose());
  }

  private ThreadControl choose() {
    if (ready.isEmpty() && !timed.isEmpty()) {
      VirtualClock.skipTo(timed.first().wakeAt);
    }
    while (!timed.isEmpty() && timed.first().wakeAt <= VirtualClock.skipped()) {
      wake(timed.first());
    }
    if (ready.isEmpty()) {
      nothingCanRun();
    }
    if (ready.isEmpty() || RunBudget.stopped() != null) {
      wake(main);
      ready.remove(main);
      return main;
    }
    int index = -1;
    if (pinned != null) {
      index = ready.indexOf(pinned.state == Thread.State.RUNNABLE ? pinned : pinned.blockedBy);
    }
    Collections.swap(ready, index < 0 ? random.nextInt(ready.size()) : index, ready.size() - 1);
    return ready.remove(ready.size() - 1);
  }

  private void nothingCanRun() {
    ThreadControl blocked =
        started.stream()
            .filter(each -> each.state == Thread.State.BLOCKED)
            .findFirst()
            .orElse(null);
    if (settling && blocked == null) {
      settling = false;
    } else if (RunBudget.stopped() == null) {
      stop(RunStopped.Reason.DEADLOCK, Objects.requireNonNullElse(blocked, main));
    }
  }

  /** Ends the run, at the line where a thread waits. */
  static RunStopped stop(RunStopped.Reason reason, ThreadControl waiting) {
    RunStopped stop = RunBudget.stop(reason);
    stop.setStackTrace(Objects.requireNonNull(waiting.carrier).getStackTrace());
    return stop;
  }
}
