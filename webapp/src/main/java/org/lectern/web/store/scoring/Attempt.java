package org.lectern.web.store.scoring;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Status;

/**
 * The part of an answer that scoring needs.
 *
 * @param status null while the answer waits for its verdict
 */
public record Attempt(long answer, Instant receivedAt, @Nullable Status status, double score) {
  /** Whether the learner has no more to do: the answer is right, or is an essay. */
  public boolean done() {
    return status == Status.CORRECT || status == Status.RECEIVED;
  }
}
