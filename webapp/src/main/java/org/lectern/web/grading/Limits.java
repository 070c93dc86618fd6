package org.lectern.web.grading;

import java.time.Duration;

/**
 * How much work learners may ask for. A run counts as an answer.
 *
 * @param queuedForOne how many of one learner's answers may be waiting or running
 * @param queuedInAll the same, for everyone together
 * @param patience how long a request waits for a verdict before the page is told to ask again
 */
public record Limits(int answersPerMinute, int queuedForOne, int queuedInAll, Duration patience) {
  public static final Limits STANDARD = new Limits(60, 4, 500, Duration.ofSeconds(15));
}
