package org.lectern.web.grading;

/** Work was not taken on. The message is for the learner. */
public final class TurnedAway extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean busy;

  TurnedAway(boolean busy, String message) {
    super(message, null, false, false);
    this.busy = busy;
  }

  static TurnedAway stopping() {
    return new TurnedAway(true, "Lectern is stopping.");
  }

  /** Whether the queue was full, rather than the learner past their rate. */
  public boolean busy() {
    return busy;
  }
}
