package org.lectern.grader.runtime.jvm.thread;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.Cleaner;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.JdkSubstitutes;

/**
 * What the reloaded concurrency classes call in place of the JDK's internals. A method has the name
 * of the one that it replaces, and takes that one's receiver, which is always null, first.
 */
public final class JdkInternals {
  private JdkInternals() {}

  public static long nanoTime() {
    return VirtualClock.skipped();
  }

  public static long currentTimeMillis() {
    return VirtualClock.millisWithoutTick(System.currentTimeMillis());
  }

  public static int availableProcessors(@Nullable Object runtime) {
    return JdkSubstitutes.PROCESSORS;
  }

  public static void park(@Nullable Object unsafe, boolean absolute, long time) {
    if (absolute) {
      Parking.parkUntil(time);
    } else {
      Parking.parkNanos(time == 0 ? Long.MAX_VALUE : time);
    }
  }

  public static void unpark(@Nullable Object unsafe, @Nullable Object thread) {
    Parking.unpark((SandboxThread) thread);
  }

  public static void start(@Nullable Object container, SandboxThread thread) {
    thread.start();
  }

  public static SandboxThread currentCarrierThread(@Nullable Object access) {
    return SandboxThread.currentThread();
  }

  /** The action runs only if it is asked for, never on the garbage collector's thread. */
  public static Cleaner.Cleanable register(@Nullable Object cleaner, Object of, Runnable action) {
    return action::run;
  }

  public static int getProbe() {
    return (int) SandboxThread.running().id;
  }

  public static int advanceProbe(int probe) {
    return probe + 2;
  }

  public static int nextSecondarySeed() {
    return getProbe();
  }

  public static int newLength(int length, int leastGrowth, int wantedGrowth) {
    return Math.addExact(length, Math.max(leastGrowth, wantedGrowth));
  }

  public static VarHandle findVarHandle(MethodHandles.Lookup lookup, String name, Class<?> type)
      throws ReflectiveOperationException {
    return findVarHandle(lookup, lookup.lookupClass(), name, type);
  }

  public static VarHandle findVarHandle(
      MethodHandles.Lookup lookup, Class<?> owner, String name, Class<?> type)
      throws ReflectiveOperationException {
    return lookup.findVarHandle(owner, name, type);
  }
}
