package org.lectern.grader.java.guard;

/** Ends a run. Catching it does not help, since the next step throws it again. */
public final class Stop extends Error {
  private static final long serialVersionUID = 1L;

  /** Why a run was ended. */
  public enum Reason {
    STEPS,
    MEMORY,
    OUTPUT,
    EXIT
  }

  private final Reason reason;

  Stop(Reason reason) {
    super(null, null, false, true);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
