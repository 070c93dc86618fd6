package org.lectern.web.learn.result;

import java.time.Instant;
import java.util.Optional;
import org.lectern.web.store.work.Item;

/**
 * Keeps an item's key from a learner: an exercise's solution and the words on why, or a question's
 * explanations. Whatever shows one of these asks here first.
 */
@FunctionalInterface
public interface SolutionWithholding {
  SolutionWithholding NONE = (learner, item) -> Optional.empty();

  /**
   * When the learner may see the key, if that is still to come; {@link Instant#MAX} for no date.
   */
  Optional<Instant> until(long learner, Item item);
}
