package org.lectern.grader.runtime.jvm.thread;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** {@code synchronized}, {@code wait} and {@code notify}, for the threads of one scheduler. */
public final class Monitors {
  /** The monitor of one object, while some thread holds it or waits on it. */
  static final class Monitor {
    final Object object;
    private final Set<ThreadControl> entering = new LinkedHashSet<>();
    private final Set<ThreadControl> waiting = new LinkedHashSet<>();
    private @Nullable ThreadControl owner;
    private int entries;

    /** Entries that are begun and not yet left, by all threads. */
    private int uses;

    private Monitor(Object object) {
      this.object = object;
    }

    private void release() {
      owner = null;
      entries = 0;
      if (!entering.isEmpty()) {
        ProgramThreads.scheduler().wakeOneOf(entering);
      }
    }
  }

  private final ThreadScheduler scheduler;
  private final Map<Object, Monitor> inUse = new IdentityHashMap<>();

  Monitors(ThreadScheduler scheduler) {
    this.scheduler = scheduler;
  }

  private static Monitors current() {
    return ProgramThreads.scheduler().monitors;
  }

  public static void enter(Object object) {
    Objects.requireNonNull(object, "Cannot synchronize on null");
    Preemption.point();
    Monitors monitors = current();
    Monitor monitor = monitors.inUse.computeIfAbsent(object, Monitor::new);
    monitor.uses++;
    monitors.acquire(monitor, 1);
    monitors.scheduler.running().held.push(monitor);
  }

  /** Leaves the monitor that was entered last. It never throws, since its handler covers itself. */
  public static void exit() {
    Monitors monitors = current();
    ThreadControl thread = monitors.scheduler.running();
    Monitor monitor = thread.held.poll();
    if (monitor == null) {
      return;
    }
    if (thread.equals(monitor.owner) && --monitor.entries == 0) {
      monitor.release();
    }
    if (--monitor.uses == 0) {
      monitors.inUse.remove(monitor.object);
    }
  }

  public static void waitOn(Object object) throws InterruptedException {
    waitOn(object, 0, 0);
  }

  public static void waitOn(Object object, long millis) throws InterruptedException {
    waitOn(object, millis, 0);
  }

  public static void waitOn(Object object, long millis, int nanos) throws InterruptedException {
    long deadline = VirtualClock.timeout(millis, nanos);
    Monitors monitors = current();
    Monitor monitor = monitors.owned(object);
    ThreadControl thread = monitors.scheduler.running();
    thread.throwIfInterrupted(null);
    int entries = monitor.entries;
    monitor.waiting.add(thread);
    monitor.release();
    try {
      while (monitor.waiting.contains(thread)
          && !thread.interrupted
          && VirtualClock.skipped() < deadline) {
        monitors.scheduler.await(deadline);
      }
    } catch (Error stopped) {
      monitor.waiting.remove(thread);
      throw stopped;
    }
    boolean notified = !monitor.waiting.remove(thread);
    monitors.acquire(monitor, entries);
    if (!notified) {
      thread.throwIfInterrupted(null);
    }
  }

  public static void timedWait(TimeUnit unit, Object object, long time)
      throws InterruptedException {
    if (time > 0) {
      waitOn(object, Math.max(1, unit.toMillis(time)));
    }
  }

  public static void notifyOn(Object object) {
    Set<ThreadControl> waiting = current().owned(object).waiting;
    if (!waiting.isEmpty()) {
      ThreadControl first = waiting.iterator().next();
      waiting.remove(first);
      first.wake();
    }
  }

  public static void notifyAllOn(Object object) {
    Monitors monitors = current();
    monitors.wakeAll(monitors.owned(object).object);
  }

  void wakeAll(Object object) {
    Monitor monitor = inUse.get(object);
    if (monitor != null) {
      monitor.waiting.forEach(ThreadControl::wake);
      monitor.waiting.clear();
    }
  }

  boolean holds(Object object) {
    Monitor monitor = inUse.get(Objects.requireNonNull(object));
    return monitor != null && scheduler.running().equals(monitor.owner);
  }

  private Monitor owned(Object object) {
    if (!holds(object)) {
      throw new IllegalMonitorStateException("current thread is not owner");
    }
    return Objects.requireNonNull(inUse.get(object));
  }

  private void acquire(Monitor monitor, int entries) {
    ThreadControl thread = scheduler.running();
    try {
      while (monitor.owner != null && !monitor.owner.equals(thread)) {
        monitor.entering.add(thread);
        thread.blockedBy = monitor.owner;
        scheduler.block(Thread.State.BLOCKED, ThreadScheduler.FOREVER, 0);
      }
    } finally {
      monitor.entering.remove(thread);
      thread.blockedBy = null;
    }
    monitor.owner = thread;
    monitor.entries += entries;
  }
}
