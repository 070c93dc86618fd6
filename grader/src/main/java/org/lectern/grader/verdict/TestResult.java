package org.lectern.grader.verdict;

import org.lectern.grader.text.VisibleText;

/**
 * One test of an exercise. A hidden test has a neutral name and no message.
 *
 * @param message why it failed, or empty
 */
public record TestResult(String name, boolean passed, String message) {
  /** Writes invisible characters as their code points. */
  public TestResult {
    name = VisibleText.of(name);
    message = VisibleText.of(message);
  }
}
