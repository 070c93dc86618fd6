package org.lectern.web.store.work;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.store.database.StoreSql;

/**
 * Leases that say which web node is grading a waiting answer. A lease ends unless it is renewed,
 * and then any node may take the answer. Two nodes that both grade an answer only waste work.
 */
public record AnswerLeases(StoreSql sql, Answers answers, Clock clock) {
  public static final Duration LENGTH = Duration.ofSeconds(10);

  private static final int BATCH_SIZE = 500;

  /**
   * A waiting answer whose lease has ended.
   *
   * @param version its item's fingerprint, or null if the store was not shared when it arrived
   */
  public record Lapsed(long answer, Item item, @Nullable String version, Duration since) {}

  /** Stores an answer as {@link Answers#add} does, and takes its lease. */
  public Answer add(
      long learner,
      Item item,
      AnswerFiles files,
      @Nullable Long page,
      Instant arrival,
      String version) {
    return sql.inTransaction(
        () -> {
          Answer answer = answers.add(learner, item, files, page, arrival);
          sql.update(
              "UPDATE answers SET held_until = ?, item_version = ? WHERE id = ?",
              clock.millis() + LENGTH.toMillis(),
              version,
              answer.id());
          return answer;
        });
  }

  /** The oldest waiting answers whose leases have ended. */
  public List<Lapsed> lapsed() {
    long now = clock.millis();
    return sql.list(
        row ->
            new Lapsed(
                row.getLong("id"),
                ItemColumns.read(row),
                row.getString("item_version"),
                Duration.ofMillis(now - row.getLong("held_until"))),
        "SELECT id, course_key, item_type, item_id, item_version, held_until FROM answers"
            + " WHERE status = 'waiting' AND held_until < ? ORDER BY id FETCH FIRST "
            + BATCH_SIZE
            + " ROWS ONLY",
        now);
  }

  /** Takes an answer's lease. Returns false if another node has it. */
  public boolean take(long answer) {
    long now = clock.millis();
    return sql.update(
            "UPDATE answers SET held_until = ? WHERE id = ? AND held_until < ?",
            now + LENGTH.toMillis(),
            answer,
            now)
        == 1;
  }

  /** Renews the leases that have used half of their time. */
  public void renew(Collection<Long> held) {
    long now = clock.millis();
    sql.withHandle(
        handle -> {
          PreparedBatch batch =
              handle.prepareBatch(
                  "UPDATE answers SET held_until = ? WHERE id = ? AND held_until < ?");
          // In one order on every node, so that two batches cannot deadlock.
          held.stream()
              .sorted()
              .forEach(id -> batch.add(now + LENGTH.toMillis(), id, now + LENGTH.toMillis() / 2));
          return batch.execute();
        });
  }

  public boolean isWaiting(long answer, long receivedAt) {
    return sql.exists(
        "SELECT 1 FROM answers WHERE id = ? AND received_at = ? AND status = 'waiting'",
        answer,
        receivedAt);
  }

  /** The number of waiting answers on all nodes. */
  public long waiting() {
    return sql.one(Long.class, "SELECT COUNT(*) FROM answers WHERE status = 'waiting'");
  }
}
