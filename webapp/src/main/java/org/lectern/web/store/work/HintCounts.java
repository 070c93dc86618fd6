package org.lectern.web.store.work;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** How many of an exercise's hints each learner has asked for. */
public final class HintCounts {
  private final StoreSql sql;

  public HintCounts(StoreSql sql) {
    this.sql = sql;
  }

  public int shown(long learner, String exercise) {
    return sql.withHandle(handle -> shown(handle, learner, exercise).orElse(0));
  }

  /** Shows one more of the {@code available} hints, and gives the number now shown. */
  public int showNext(long learner, String exercise, int available) {
    return sql.inTransaction(
        handle -> {
          Learners.touch(handle, learner, sql.now());
          Optional<Integer> before = shown(handle, learner, exercise);
          int shown = Math.min(before.orElse(0) + 1, available);
          handle.execute(
              before.isPresent()
                  ? "UPDATE hints SET shown = ? WHERE learner_id = ? AND exercise_id = ?"
                  : "INSERT INTO hints (shown, learner_id, exercise_id) VALUES (?, ?, ?)",
              shown,
              learner,
              exercise);
          return shown;
        });
  }

  private static Optional<Integer> shown(Handle handle, long learner, String exercise) {
    return handle
        .select(
            "SELECT shown FROM hints WHERE learner_id = ? AND exercise_id = ?", learner, exercise)
        .mapTo(Integer.class)
        .findOne();
  }
}
