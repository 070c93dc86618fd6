package org.lectern.web.store.classes;

import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Item;

/**
 * One learner's points on one task, before and after a regrade, with the names as they were then.
 */
public record ScoreMove(
    long learner,
    String learnerName,
    long assignment,
    String assignmentTitle,
    Item item,
    Points before,
    Points after) {
  public Points change() {
    return after.minus(before);
  }

  public boolean gain() {
    return change().hundredths() > 0;
  }
}
