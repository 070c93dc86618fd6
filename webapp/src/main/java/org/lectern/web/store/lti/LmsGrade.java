package org.lectern.web.store.lti;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.scoring.Points;

/**
 * The newest score of one learner for one column of the LMS.
 *
 * @param points null if a score that was sent is taken back
 * @param stamp the time that the last request gave it
 * @param retry when to send it; null once the LMS has it
 * @param tries how often it has failed
 */
public record LmsGrade(
    long column,
    long learner,
    @Nullable Points points,
    Points possible,
    Instant stamp,
    @Nullable Instant retry,
    int tries,
    String problem) {

  public boolean sent() {
    return retry == null;
  }
}
