package org.lectern.web.store.work;

import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** How many of an exercise's hints each learner has asked for. */
public record HintCounts(StoreSql sql) {
  private static final String ROW = " WHERE learner_id = ? AND course_key = ? AND exercise_id = ?";

  public int shown(long learner, Item exercise) {
    return sql.find(
            Integer.class,
            "SELECT shown FROM hints" + ROW,
            learner,
            exercise.course(),
            exercise.id())
        .orElse(0);
  }

  /** Shows one more of the {@code available} hints, and returns the number now shown. */
  public int showNext(long learner, Item exercise, int available) {
    return sql.inTransaction(
        () -> {
          Learners.lock(sql, learner);
          int shown = Math.min(shown(learner, exercise) + 1, available);
          Object[] values = {shown, learner, exercise.course(), exercise.id()};
          if (sql.update("UPDATE hints SET shown = ?" + ROW, values) == 0) {
            sql.update(
                "INSERT INTO hints (shown, learner_id, course_key, exercise_id) VALUES (?, ?, ?, ?)",
                values);
          }
          return shown;
        });
  }
}
