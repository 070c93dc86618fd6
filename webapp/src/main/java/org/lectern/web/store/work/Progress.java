package org.lectern.web.store.work;

import java.util.Collection;
import java.util.Map;
import java.util.Set;

/**
 * One learner's progress. An item stays solved whatever is submitted afterwards.
 *
 * @param latestAnswers the id of the last answer to each item that has one
 */
public record Progress(Set<Item> solved, Map<Item, Long> latestAnswers) {
  public static final Progress NONE = new Progress(Set.of(), Map.of());

  /** The number of solved items, and of all items. */
  public record Count(int solved, int total) {
    public boolean complete() {
      return total > 0 && solved == total;
    }
  }

  public Count count(Collection<Item> items) {
    Set<Item> distinct = Set.copyOf(items);
    return new Count((int) distinct.stream().filter(solved::contains).count(), distinct.size());
  }
}
