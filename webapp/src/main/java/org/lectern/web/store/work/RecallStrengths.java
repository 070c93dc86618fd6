package org.lectern.web.store.work;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** The questions that each learner has missed in a lesson, and how their reviews have gone. */
public record RecallStrengths(StoreSql sql) {

  /** By question id. A miss in the lesson restarts a question, unless it was reviewed since. */
  public Map<String, RecallStrength> of(long learner, String course) {
    StoreSql.RowReader<RecallStrength> mapper =
        row ->
            new RecallStrength(
                row.getString(1), Instant.ofEpochMilli(row.getLong(2)), row.getInt(3));
    return Stream.of(
            """
            SELECT item_id, MAX(received_at), 0 FROM answers
            WHERE learner_id = ? AND course_key = ? AND item_type = 'QUESTION' AND status = 'incorrect'
            GROUP BY item_id""",
            "SELECT question_id, reviewed_at, streak FROM reviews WHERE learner_id = ? AND course_key = ?")
        .flatMap(query -> sql.stream(mapper, query, learner, course))
        .collect(
            Collectors.toMap(
                RecallStrength::question,
                strength -> strength,
                (miss, review) -> miss.since().isAfter(review.since()) ? miss : review));
  }

  /** Records a review, if the learner has ever missed the question. */
  public Optional<RecallStrength> record(long learner, Item question, boolean right) {
    Instant now = Instant.ofEpochMilli(sql.now());
    return sql.inTransaction(
        () -> {
          Learners.lock(sql, learner);
          Optional<RecallStrength> after =
              Optional.ofNullable(of(learner, question.course()).get(question.id()))
                  .map(before -> before.after(right, now));
          after.ifPresent(strength -> write(learner, question.course(), strength));
          return after;
        });
  }

  private void write(long learner, String course, RecallStrength strength) {
    Object[] values = {
      strength.since().toEpochMilli(), strength.streak(), learner, course, strength.question()
    };
    if (sql.update(
            "UPDATE reviews SET reviewed_at = ?, streak = ? WHERE learner_id = ? AND course_key = ? AND question_id = ?",
            values)
        == 0) {
      sql.update(
          "INSERT INTO reviews (reviewed_at, streak, learner_id, course_key, question_id) VALUES (?, ?, ?, ?, ?)",
          values);
    }
  }
}
