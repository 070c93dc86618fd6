package org.lectern.grader.runtime.jvm.thread;

import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.concurrent.TimeUnit;

/**
 * The clock of metered code. A wait moves it forward, and takes no real time. From an answer's
 * first thread or wait on, real time does not move it, so a busy machine causes no time-out.
 */
public final class VirtualClock {
  /** Or else a loop that watches the clock would never end. */
  private static final long NANOS_PER_READING = 20_000;

  /** Over a century, and far from an overflow. */
  private static final long LONGEST_WAIT = Long.MAX_VALUE / 2;

  private static long skipped;
  private static boolean frozen;
  private static long lastMillis;
  private static long lastNanos;

  private VirtualClock() {}

  /** The nanoseconds that have passed in waits. */
  public static long skipped() {
    return skipped;
  }

  /** Takes the result of {@code System.currentTimeMillis}. */
  public static long millis(long real) {
    tick();
    return millisWithoutTick(real);
  }

  /** Takes the result of {@code System.nanoTime}. */
  public static long nanos(long real) {
    tick();
    lastNanos = frozen && lastNanos != 0 ? lastNanos : real;
    return lastNanos + skipped;
  }

  /** Takes the result of a {@code now} method. */
  public static Temporal moment(Temporal real) {
    return real.plus(skipped, ChronoUnit.NANOS);
  }

  static long millisWithoutTick(long real) {
    lastMillis = frozen && lastMillis != 0 ? lastMillis : real;
    return lastMillis + TimeUnit.NANOSECONDS.toMillis(skipped);
  }

  /** When a wait of this length ends. */
  static long after(long nanos) {
    return nanos >= LONGEST_WAIT - skipped ? ThreadScheduler.FOREVER : skipped + nanos;
  }

  static long after(long millis, int nanos) {
    if (millis < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    } else if (nanos < 0 || nanos > 999_999) {
      throw new IllegalArgumentException("nanosecond timeout value out of range");
    }
    return after(Math.min(LONGEST_WAIT, TimeUnit.MILLISECONDS.toNanos(millis)) + nanos);
  }

  /** As {@link #after(long, int)}, but zero means no time-out. */
  static long timeout(long millis, int nanos) {
    return millis == 0 && nanos == 0 ? ThreadScheduler.FOREVER : after(millis, nanos);
  }

  static void skipTo(long time) {
    skipped = Math.max(skipped, time);
  }

  static void freeze() {
    frozen = true;
  }

  static void reset() {
    skipped = 0;
    frozen = false;
    lastMillis = 0;
    lastNanos = 0;
  }

  private static void tick() {
    skipped += frozen ? NANOS_PER_READING : 0;
  }
}
