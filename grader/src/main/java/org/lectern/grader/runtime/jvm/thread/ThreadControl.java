package org.lectern.grader.runtime.jvm.thread;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the scheduler knows of a thread. It is apart from the thread, which code can extend. */
final class ThreadControl {
  final SandboxThread thread;
  final ThreadScheduler scheduler;
  final long id;
  final List<ThreadControl> joiners = new ArrayList<>();
  final Deque<Monitors.Monitor> held = new ArrayDeque<>();
  final Map<SandboxThreadLocal<?>, @Nullable Object> locals = new IdentityHashMap<>();

  Thread.State state = Thread.State.NEW;
  boolean daemon;
  boolean interrupted;

  /** As in {@code LockSupport}. */
  boolean permit;

  /** The real thread that runs it, from its first turn on. */
  @Nullable Thread carrier;

  /** The owner of the monitor that it waits for. */
  @Nullable ThreadControl blockedBy;

  /** When its timed wait ends, on the {@link VirtualClock}. */
  long wakeAt;

  /** The wait also ends when other threads have worked the budget down to this many steps. */
  long wakeAtSteps;

  int depth;
  int preemptions;

  ThreadControl(SandboxThread thread, ThreadScheduler scheduler, long id) {
    this.thread = thread;
    this.scheduler = scheduler;
    this.id = id;
  }

  boolean isAlive() {
    return state != Thread.State.NEW && state != Thread.State.TERMINATED;
  }

  void wake() {
    scheduler.wake(this);
  }

  void throwIfInterrupted(@Nullable String message) throws InterruptedException {
    if (interrupted) {
      interrupted = false;
      throw new InterruptedException(message);
    }
  }
}
