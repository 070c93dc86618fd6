package org.lectern.grader.runtime.jvm.guard;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * What the running code may still use. It is counted, not timed, so that a busy machine gives the
 * same verdict. Metered bytecode calls it, and one thread runs such code at a time.
 */
public final class RunBudget {
  /** A step is a call or a loop iteration. Long strings and large arrays count as several. */
  public static final long STEPS = 50_000_000;

  public static final int DEPTH = 20_000;
  public static final int THREADS = 1_200;
  public static final int DEPTH_IN_THREAD = 2_000;
  public static final int ARRAY_MEGABYTES = 96;
  public static final int OUTPUT_KILOBYTES = 64;

  /** Smaller arrays are mostly garbage soon after, and are left to the heap's own limit. */
  private static final int LARGE_ARRAY_BYTES = 1 << 18;

  private static final int BYTES_PER_STEP = 8;
  private static final int STEPS_PER_CATCH = 200;
  private static final int STEPS_PER_OVERFLOW = 1_000_000;
  private static final int STEPS_PER_COPY = 50;

  /** Code that calls a Scanner's hasNext this often without reading is probably stuck. */
  private static final int FREE_PEEKS = 1_000;

  private static final int STEPS_PER_EXTRA_PEEK = 2_000;

  private static long steps;

  /** When the run began, and when its steps will be used up, as {@link #now} counts. */
  private static long start;

  private static long end;
  private static int peeks;
  private static long arrayBytes;
  private static long arrayLimit;
  private static long stepLimit;
  private static int depth;
  private static boolean overflowed;
  private static @Nullable RunStopped stop;
  private static long seed;
  private static @Nullable Random random;

  private RunBudget() {}

  /** Starts a run, whose random numbers follow from the seed. */
  public static void open(long allowedSteps, long randomSeed) {
    resume(allowedSteps);
    start = now();
    peeks = 0;
    arrayBytes = 0;
    arrayLimit = (long) ARRAY_MEGABYTES << 20;
    stepLimit = Math.max(STEPS, allowedSteps);
    depth = 0;
    overflowed = false;
    seed = randomSeed;
    random = null;
  }

  /** Raises this run's limit on large arrays. */
  public static void allowArrays(long bytes) {
    arrayLimit = Math.max(arrayLimit, bytes);
  }

  public static long arrayBytes() {
    return arrayBytes;
  }

  public static long arrayLimit() {
    return arrayLimit;
  }

  public static long stepLimit() {
    return stepLimit;
  }

  /** What ended the run, even if the code caught it. */
  public static @Nullable RunStopped stopped() {
    return stop;
  }

  /** Lets the caller of a program that exited go on with the steps that were left. */
  public static void resume(long allowedSteps) {
    end = now() + 1 + allowedSteps;
    steps = allowedSteps;
    stop = null;
  }

  /** Does some work in which every step ends the code, and then puts the budget back. */
  public static void withoutSteps(Runnable work) {
    long stepsBefore = steps;
    int depthBefore = depth;
    RunStopped stopBefore = stop;
    stop(RunStopped.Reason.STEPS);
    try {
      work.run();
    } finally {
      steps = stepsBefore;
      depth = depthBefore;
      stop = stopBefore;
    }
  }

  public static long seed() {
    return seed;
  }

  public static int depth() {
    return depth;
  }

  /** A clock that counts the steps of all runs. */
  public static long now() {
    return end - steps;
  }

  public static long start() {
    return start;
  }

  /** A loop that has repeated since this time counts as still running. */
  public static long lately() {
    return start + (Math.min(now(), end) - start) / 3;
  }

  public static long stepsLeft() {
    return steps;
  }

  /** Whether arithmetic that is watched by {@link OverflowDetector} has wrapped around. */
  public static boolean overflowed() {
    return overflowed;
  }

  static void noteOverflow(boolean happened) {
    overflowed |= happened;
  }

  static Random random() {
    if (random == null) {
      random = new Random(seed);
    }
    return random;
  }

  public static RunStopped stop(RunStopped.Reason reason) {
    if (stop == null) {
      stop = new RunStopped(reason, lately(), peeks > FREE_PEEKS);
    }
    steps = 0;
    return stop;
  }

  public static void step() {
    if (--steps < 0) {
      throw stop(RunStopped.Reason.STEPS);
    }
  }

  public static void charge(long count) {
    steps -= count;
    step();
  }

  /** A Scanner's {@code hasNext} is so slow that the time would run out before the steps. */
  public static void peek() {
    if (++peeks > FREE_PEEKS) {
      charge(STEPS_PER_EXTRA_PEEK);
    }
  }

  public static void read() {
    peeks = 0;
  }

  /** Enters a method, and returns the depth to go back to. */
  public static int enter() {
    step();
    if (depth >= DEPTH) {
      throw new StackOverflowError();
    }
    return depth++;
  }

  public static void leave(int outerDepth) {
    depth = outerDepth;
  }

  /** Never throws, because the handler of a finally block can cover itself. */
  public static void caught(Throwable thrown, int outerDepth) {
    depth = outerDepth + 1;
    steps -= thrown instanceof StackOverflowError ? STEPS_PER_OVERFLOW : STEPS_PER_CATCH;
    if (thrown instanceof OutOfMemoryError) {
      stop(RunStopped.Reason.MEMORY);
    }
  }

  /** Pays for a value that Lectern keeps a copy of, so that an endless result ends too. */
  public static void keep() {
    charge(STEPS_PER_COPY);
  }

  public static void text(@Nullable String made) {
    if (made != null && made.length() > BYTES_PER_STEP) {
      charge(made.length() / BYTES_PER_STEP);
    }
  }

  public static void allocate(int length, int elementBytes) {
    allocate(1, length, elementBytes);
  }

  public static void allocate(int rows, int columns, int elementBytes) {
    long elements = Math.min((long) Math.max(0, rows) * Math.max(1, columns), 1L << 40);
    long bytes = elements * elementBytes;
    arrayBytes += bytes >= LARGE_ARRAY_BYTES ? bytes : 0;
    if (arrayBytes > arrayLimit) {
      throw stop(RunStopped.Reason.MEMORY);
    }
    charge(bytes / BYTES_PER_STEP);
  }
}
