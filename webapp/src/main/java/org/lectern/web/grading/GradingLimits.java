package org.lectern.web.grading;

import java.time.Duration;

/**
 * How much work learners may ask for. Runs, which are not kept, have an allowance of their own.
 *
 * @param queuedForOne how many of one learner's answers may be waiting or running, and as many runs
 * @param queuedInAll answers and runs, for everyone together
 * @param patience how long a request waits for a verdict before the page is told to ask again
 */
public record GradingLimits(
    int answersPerMinute, int queuedForOne, int queuedInAll, Duration patience) {
  public static final GradingLimits STANDARD =
      new GradingLimits(60, 4, 500, Duration.ofSeconds(15));

  /** More than answers, since a page in "Try it" may send a request at each key press. */
  public int runsPerMinute() {
    return 5 * answersPerMinute;
  }
}
