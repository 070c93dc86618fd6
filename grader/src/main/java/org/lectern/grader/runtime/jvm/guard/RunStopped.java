package org.lectern.grader.runtime.jvm.guard;

/** Ends a run. Catching it does not help, since the next step throws it again. */
public final class RunStopped extends Error {
  /** Why a run was ended. */
  public enum Reason {
    STEPS,
    MEMORY,
    OUTPUT,
    THREADS,
    DEADLOCK,
    /** A program came to the end of {@code main}, and another thread waits for ever. */
    THREAD_LEFT,
    EXIT
  }

  private final Reason reason;
  private final long lately;
  private final boolean peeking;

  RunStopped(Reason reason, long lately, boolean peeking) {
    super(null, null, false, true);
    this.reason = reason;
    this.lately = lately;
    this.peeking = peeking;
  }

  public Reason reason() {
    return reason;
  }

  /** {@link RunBudget#lately} at the moment of the stop. */
  public long lately() {
    return lately;
  }

  /** Whether the code kept asking a Scanner what comes next, and read nothing. */
  public boolean peeking() {
    return peeking;
  }
}
