package org.lectern.grader.verdict;

import java.util.Locale;

/** How grading ended. */
public enum Status {
  /** The answer ran and is right. */
  CORRECT,
  /** The answer ran and is wrong. */
  INCORRECT,
  /** The answer took too much time, memory or output. */
  LIMIT,
  /** The answer is empty, MySQL or javac would refuse it too, or it is not allowed. */
  INVALID,
  /** The answer is valid, but Lectern cannot run it. */
  UNSUPPORTED,
  /** The fault is Lectern's or the exercise's. */
  ERROR,
  /** The answer is an essay, which only a person can mark. */
  RECEIVED;

  /** Whether the learner used up an attempt. */
  public boolean countsAsAttempt() {
    return this == CORRECT || this == INCORRECT || this == LIMIT || this == RECEIVED;
  }

  /** The word for this status in reports and on pages. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
