package org.lectern.web.store.work;

import java.util.Set;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** Which solutions each learner has opened, and whether they gave up to do so. */
public record SolutionsShown(StoreSql sql) {

  /** The exercises whose solution the learner opened before solving them. */
  public Set<Item> givenUp(long learner) {
    return Set.copyOf(
        sql.list(
            row -> new Item(row.getString(1), Item.Type.EXERCISE, row.getString(2)),
            "SELECT course_key, exercise_id FROM solutions_shown WHERE learner_id = ? AND gave_up",
            learner));
  }

  /** Only the first time is kept. */
  public void record(long learner, Item exercise, boolean gaveUp) {
    Object[] key = {learner, exercise.course(), exercise.id()};
    sql.useTransaction(
        () -> {
          Learners.lock(sql, learner);
          if (!sql.exists(
              "SELECT 1 FROM solutions_shown WHERE learner_id = ? AND course_key = ? AND exercise_id = ?",
              key)) {
            sql.update(
                """
                INSERT INTO solutions_shown (learner_id, course_key, exercise_id, shown_at, gave_up)
                VALUES (?, ?, ?, ?, ?)""",
                learner,
                exercise.course(),
                exercise.id(),
                sql.now(),
                gaveUp);
          }
        });
  }
}
