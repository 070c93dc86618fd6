package org.lectern.grader.runtime.jvm.thread;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.RunBudget;

/** Takes the place of {@code LockSupport}, on which all of the JDK's locks and queues are built. */
public final class Parking {
  private Parking() {}

  public static void park() {
    parkTo(ThreadScheduler.FOREVER);
  }

  public static void park(@Nullable Object blocker) {
    park();
  }

  public static void parkNanos(long nanos) {
    parkTo(VirtualClock.after(nanos));
  }

  public static void parkNanos(@Nullable Object blocker, long nanos) {
    parkNanos(nanos);
  }

  public static void parkUntil(long millis) {
    parkNanos(TimeUnit.MILLISECONDS.toNanos(millis - JdkInternals.currentTimeMillis()));
  }

  public static void parkUntil(@Nullable Object blocker, long millis) {
    parkUntil(millis);
  }

  public static void unpark(@Nullable SandboxThread thread) {
    if (thread != null) {
      thread.control.permit = true;
      thread.control.wake();
    }
  }

  public static void setCurrentBlocker(@Nullable Object blocker) {}

  public static long getThreadId(SandboxThread thread) {
    return thread.control.id;
  }

  /** Takes the place of {@link TimeUnit#sleep}. */
  public static void sleep(TimeUnit unit, long time) throws InterruptedException {
    if (time > 0) {
      SandboxThread.sleepUntil(VirtualClock.after(unit.toNanos(time)));
    }
  }

  private static void parkTo(long deadline) {
    RunBudget.step();
    ThreadControl thread = SandboxThread.running();
    if (!thread.permit && !thread.interrupted && VirtualClock.skipped() < deadline) {
      thread.scheduler.await(deadline);
    }
    thread.permit = false;
  }
}
