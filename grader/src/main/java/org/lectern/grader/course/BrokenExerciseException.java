package org.lectern.grader.course;

/** The exercise is broken. The message names the file, the line where there is one, and the fix. */
public final class BrokenExerciseException extends RuntimeException {
  public BrokenExerciseException(String message) {
    super(message);
  }
}
