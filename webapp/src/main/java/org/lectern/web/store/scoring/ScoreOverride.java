package org.lectern.web.store.scoring;

import org.jspecify.annotations.Nullable;

/**
 * An instructor's points and comment on one learner's task.
 *
 * @param points replace the earned ones, with no late penalty; null leaves them
 */
public record ScoreOverride(@Nullable Points points, String comment) {
  public static final ScoreOverride NONE = new ScoreOverride(null, "");
}
