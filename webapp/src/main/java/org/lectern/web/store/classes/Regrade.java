package org.lectern.web.store.classes;

import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.work.Item;

/**
 * A class's answers to some items, graded again. Nothing changes until it is applied.
 *
 * @param fingerprints of each item, as it was when the regrade started
 * @param failed how many Lectern could not grade again, apart from the unmatched ones
 * @param changed how many have another status or score than before
 */
public record Regrade(
    long id,
    long classId,
    Instant startedAt,
    @Nullable Instant appliedAt,
    Map<Item, String> fingerprints,
    int total,
    int done,
    int failed,
    int changed) {

  public Set<Item> items() {
    return fingerprints.keySet();
  }

  public boolean running() {
    return done < total;
  }

  public boolean applied() {
    return appliedAt != null;
  }

  public String path() {
    return "/classes/" + classId + "/regrades/" + id;
  }
}
