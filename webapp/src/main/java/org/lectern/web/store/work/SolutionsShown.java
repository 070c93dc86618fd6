package org.lectern.web.store.work;

import java.util.Set;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** Which solutions each learner has opened, and whether they gave up to do so. */
public final class SolutionsShown {
  private final StoreSql sql;

  public SolutionsShown(StoreSql sql) {
    this.sql = sql;
  }

  /** The ids of the exercises whose solution the learner opened before solving them. */
  public Set<String> givenUp(long learner) {
    return Set.copyOf(
        sql.list(
            String.class,
            "SELECT exercise_id FROM solutions_shown WHERE learner_id = ? AND gave_up",
            learner));
  }

  /** Only the first time is kept. */
  public void record(long learner, String exercise, boolean gaveUp) {
    long now = sql.now();
    sql.useTransaction(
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
