package org.lectern.grader.runtime.junit;

/** What {@code tests.jsh} can call to see an answer's output. */
public final class TestConsole {
  private TestConsole() {}

  /** Runs the answer afresh on this standard input, and returns what it printed. */
  public static String runProgram(String input) {
    return AnswerLinker.current().runProgram(input);
  }

  /** What this test's calls have printed; if it has made none, what the program prints. */
  public static String printed() {
    return AnswerLinker.current().printed();
  }
}
