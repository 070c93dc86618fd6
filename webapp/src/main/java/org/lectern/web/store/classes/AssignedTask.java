package org.lectern.web.store.classes;

import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Item;

/**
 * An exercise or question in an assignment.
 *
 * @param fingerprint of the item as it was when it was set, or last regraded
 * @param draw for a task of the pool, how many of the pool each learner gets; otherwise 0
 * @param leftOut in one learner's result, whether this is a task of the pool that they did not get
 */
public record AssignedTask(
    Item item, Points points, String fingerprint, int draw, boolean leftOut) {
  /** A task that every learner gets. */
  public AssignedTask(Item item, Points points, String fingerprint) {
    this(item, points, fingerprint, 0, false);
  }

  public boolean pooled() {
    return draw > 0;
  }

  public AssignedTask inPool(int drawn) {
    return new AssignedTask(item, points, fingerprint, drawn, false);
  }

  AssignedTask asLeftOut() {
    return new AssignedTask(item, points, fingerprint, draw, true);
  }
}
