package org.lectern.web.store.scoring;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What one learner is granted on one assignment: a later deadline, more attempts, or both. */
public record Extension(@Nullable Instant due, int extraAttempts) {
  public static final Extension NONE = new Extension(null, 0);

  public boolean granted() {
    return due != null || extraAttempts > 0;
  }
}
