package org.lectern.grader.runtime.browser.simulated;

/** Code passed a limit. Its JavaScript context is closed, so it cannot catch this. */
public final class ScriptLimitException extends RuntimeException {
  /** In place of a line, if the steps ran out where GraalJS knows none, as in an empty loop. */
  public static final int STEP_WITHOUT_LINE = -1;

  private final int line;

  ScriptLimitException(String message, int line) {
    super(message, null, false, false);
    this.line = line;
  }

  /** The line of the answer that was running, or 0. */
  public int line() {
    return line;
  }
}
