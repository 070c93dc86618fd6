package org.lectern.grader.runtime.jvm.source;

import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** Code cannot be run. The judge turns this into a verdict. */
public final class CodeRefusedException extends Exception {
  private final transient Failure failure;

  public CodeRefusedException(Failure failure) {
    super(failure.message(), null, false, false);
    this.failure = failure;
  }

  public CodeRefusedException(String message) {
    this(new Failure(Status.INVALID, message, null));
  }

  public CodeRefusedException(Position position, String message) {
    this(new Failure(Status.INVALID, "Line " + position.line() + ": " + message, position));
  }

  public Failure failure() {
    return failure;
  }
}
