package org.lectern.web.learn.exercise;

import java.util.Set;
import org.lectern.web.store.Learners;
import org.lectern.web.store.Store;

/** Which solutions each learner has opened, and whether they gave up to do so. */
public final class SolutionsShown {
  private final Store store;

  public SolutionsShown(Store store) {
    this.store = store;
  }

  /** The ids of the exercises whose solution the learner opened before solving them. */
  public Set<String> givenUp(long learner) {
    return store
        .jdbi()
        .withHandle(
            handle ->
                handle
                    .select(
                        "SELECT exercise_id FROM solutions_shown WHERE learner_id = ? AND gave_up",
                        learner)
                    .mapTo(String.class)
                    .set());
  }

  /** Only the first time is kept. */
  void record(long learner, String exercise, boolean gaveUp) {
    long now = store.clock().millis();
    store
        .jdbi()
        .useTransaction(
            handle -> {
              Learners.touch(handle, learner, now);
              if (handle
                  .select(
                      "SELECT 1 FROM solutions_shown WHERE learner_id = ? AND exercise_id = ?",
                      learner,
                      exercise)
                  .mapTo(Integer.class)
                  .findOne()
                  .isEmpty()) {
                handle.execute(
                    """
                    INSERT INTO solutions_shown (learner_id, exercise_id, shown_at, gave_up)
                    VALUES (?, ?, ?, ?)""",
                    learner,
                    exercise,
                    now,
                    gaveUp);
              }
            });
  }
}
