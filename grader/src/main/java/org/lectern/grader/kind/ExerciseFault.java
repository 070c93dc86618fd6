package org.lectern.grader.kind;

/** The exercise is broken. The message names the file, the line where there is one, and the fix. */
public final class ExerciseFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ExerciseFault(String message) {
    super(message);
  }
}
