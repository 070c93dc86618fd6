package org.lectern.web.grading;

/** An answer or a run was refused for now. The message is for the learner. */
public final class BusyException extends RuntimeException {
  private final boolean busy;

  BusyException(boolean busy, String message) {
    super(message, null, false, false);
    this.busy = busy;
  }

  static BusyException stopping() {
    return new BusyException(true, "Lectern is stopping.");
  }

  /** Whether the queue was full, rather than the learner past their rate. */
  public boolean busy() {
    return busy;
  }
}
