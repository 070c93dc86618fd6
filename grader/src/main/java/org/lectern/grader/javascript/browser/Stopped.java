package org.lectern.grader.javascript.browser;

/** Code passed a limit. Its realm is gone, so it cannot catch this. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  Stopped(String message, int line) {
    super(message, null, false, false);
    this.line = line;
  }

  /** The line of the answer that was running, or 0. */
  public int line() {
    return line;
  }
}
