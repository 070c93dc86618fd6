package org.lectern.web.account;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.CascadingDeletes;
import org.lectern.web.store.Learners;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.KeptWork;

/** Moves or deletes all that belongs to one learner. */
final class LearnerData {
  private final Store store;

  LearnerData(Store store) {
    this.store = store;
  }

  /** Gives a guest's progress to an account. The guest is no more. */
  void move(long guest, long account) {
    long now = store.clock().millis();
    CascadingDeletes.useTransaction(
        store.jdbi(),
        handle -> {
          Learners.touch(handle, guest, now);
          Learners.touch(handle, account, now);
          PersonalDataTable.ALL.forEach(holding -> holding.move(handle, guest, account));
          handle
              .select(
                  "SELECT last_lesson FROM learners WHERE id = ? AND last_lesson IS NOT NULL",
                  guest)
              .mapTo(String.class)
              .findOne()
              .ifPresent(
                  lesson ->
                      handle.execute(
                          "UPDATE learners SET last_lesson = ? WHERE id = ?", lesson, account));
          handle.execute("DELETE FROM learners WHERE id = ?", guest);
        });
  }

  /** Each class keeps its record of assigned work, and the rest goes. */
  void delete(long learner) {
    CascadingDeletes.useTransaction(
        store.jdbi(),
        handle -> {
          if (teachesAlone(handle, learner)) {
            throw new HttpException(
                409,
                "A class would be left without an instructor",
                "This account is the only instructor of a class. Delete that class first.");
          }
          new KeptWork(store).leave(handle, learner);
          // The one column that names a learner without a foreign key.
          handle.execute("DELETE FROM links WHERE issued_by = ?", learner);
          handle.execute("DELETE FROM learners WHERE id = ?", learner);
        });
  }

  private static boolean teachesAlone(Handle handle, long learner) {
    return handle
        .select(
            """
            SELECT class_id FROM members WHERE member_role = 'INSTRUCTOR'
            GROUP BY class_id HAVING COUNT(*) = 1 AND MAX(learner_id) = ?""",
            learner)
        .mapTo(Long.class)
        .findFirst()
        .isPresent();
  }

  List<Long> answers(long learner) {
    return store
        .jdbi()
        .withHandle(
            handle ->
                handle
                    .select("SELECT id FROM answers WHERE learner_id = ? ORDER BY id", learner)
                    .mapTo(Long.class)
                    .list());
  }
}
