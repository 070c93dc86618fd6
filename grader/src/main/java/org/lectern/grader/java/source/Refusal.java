package org.lectern.grader.java.source;

import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** Code cannot be run. The judge turns this into a verdict. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Failure failure;

  public Refusal(Failure failure) {
    super(failure.message(), null, false, false);
    this.failure = failure;
  }

  public Refusal(String message) {
    this(new Failure(Status.INVALID, message, null));
  }

  public Refusal(Position position, String message) {
    this(new Failure(Status.INVALID, "Line " + position.line() + ": " + message, position));
  }

  public Failure failure() {
    return failure;
  }
}
