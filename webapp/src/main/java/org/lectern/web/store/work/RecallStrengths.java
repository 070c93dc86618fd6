package org.lectern.web.store.work;

import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** The questions that each learner has missed in a lesson, and how their reviews have gone. */
public final class RecallStrengths {
  private final StoreSql sql;

  public RecallStrengths(StoreSql sql) {
    this.sql = sql;
  }

  public Collection<RecallStrength> of(long learner) {
    return sql.withHandle(handle -> read(handle, learner)).values();
  }

  /** Notes a response, if the learner has ever missed the question. */
  public Optional<RecallStrength> record(long learner, String question, boolean right) {
    Instant now = Instant.ofEpochMilli(sql.now());
    return sql.inTransaction(
        handle -> {
          Learners.touch(handle, learner, now.toEpochMilli());
          Optional<RecallStrength> after =
              Optional.ofNullable(read(handle, learner).get(question))
                  .map(before -> before.after(right, now));
          after.ifPresent(memory -> write(handle, learner, memory));
          return after;
        });
  }

  /** A miss in the lesson starts a question afresh, unless it has been reviewed since. */
  private static Map<String, RecallStrength> read(Handle handle, long learner) {
    Map<String, RecallStrength> memories = new HashMap<>();
    for (String query :
        List.of(
            """
            SELECT item_id, MAX(received_at), 0 FROM answers
            WHERE learner_id = ? AND item_type = 'QUESTION' AND status = 'incorrect'
            GROUP BY item_id""",
            "SELECT question_id, reviewed_at, streak FROM reviews WHERE learner_id = ?")) {
      handle
          .select(query, learner)
          .map(
              (row, context) ->
                  new RecallStrength(
                      row.getString(1), Instant.ofEpochMilli(row.getLong(2)), row.getInt(3)))
          .forEach(
              found ->
                  memories.merge(
                      found.question(),
                      found,
                      (miss, review) -> miss.since().isAfter(review.since()) ? miss : review));
    }
    return memories;
  }

  private static void write(Handle handle, long learner, RecallStrength memory) {
    handle.execute(
        "DELETE FROM reviews WHERE learner_id = ? AND question_id = ?", learner, memory.question());
    handle.execute(
        "INSERT INTO reviews (learner_id, question_id, reviewed_at, streak) VALUES (?, ?, ?, ?)",
        learner,
        memory.question(),
        memory.since().toEpochMilli(),
        memory.streak());
  }
}
