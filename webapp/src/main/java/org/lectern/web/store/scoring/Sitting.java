package org.lectern.web.store.scoring;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One learner's time in an exam.
 *
 * @param finished when they handed in, if they did so before their time was over
 * @param reopenedUntil their end, if they were let back in after their time was over
 */
public record Sitting(
    @Nullable Instant started,
    @Nullable Instant finished,
    int extraMinutes,
    @Nullable Instant reopenedUntil) {
  public static final Sitting NONE = new Sitting(null, null, 0, null);
}
