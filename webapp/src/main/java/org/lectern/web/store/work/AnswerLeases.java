package org.lectern.web.store.work;

import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.store.database.StoreSql;

/**
 * Which waiting answers a web node is looking after. A hold lapses unless it is renewed, and then
 * any node may take it. Two nodes that both grade an answer only waste work.
 */
public final class AnswerLeases {
  public static final Duration LENGTH = Duration.ofSeconds(10);

  private static final int MOST_AT_ONCE = 500;

  private final StoreSql sql;
  private final Answers answers;
  private final Clock clock;

  /**
   * A waiting answer that nobody holds.
   *
   * @param version its item's, or null if it came to a node that had the store to itself
   */
  public record Lapsed(long answer, Item item, @Nullable String version, Duration since) {}

  public AnswerLeases(StoreSql sql, Answers answers, Clock clock) {
    this.sql = sql;
    this.answers = answers;
    this.clock = clock;
  }

  /** As {@link Answers#add}, and holds it. */
  public Answer add(
      long learner, Item item, AnswerFiles files, @Nullable Long page, String version) {
    return sql.inTransaction(
        handle -> {
          Answer answer = answers.add(learner, item, files, page);
          handle.execute(
              "UPDATE answers SET held_until = ?, item_version = ? WHERE id = ?",
              clock.millis() + LENGTH.toMillis(),
              version,
              answer.id());
          return answer;
        });
  }

  /** The oldest of them. */
  public List<Lapsed> lapsed() {
    long now = clock.millis();
    return sql.list(
        (row, context) ->
            new Lapsed(
                row.getLong("id"),
                ItemColumns.read(row),
                row.getString("item_version"),
                Duration.ofMillis(now - row.getLong("held_until"))),
        "SELECT id, course_key, item_type, item_id, item_version, held_until FROM answers"
            + " WHERE status = 'waiting' AND held_until < ? ORDER BY id FETCH FIRST "
            + MOST_AT_ONCE
            + " ROWS ONLY",
        now);
  }

  /** False if another node was quicker. */
  public boolean take(long answer) {
    long now = clock.millis();
    return sql.update(
            "UPDATE answers SET held_until = ? WHERE id = ? AND held_until < ?",
            now + LENGTH.toMillis(),
            answer,
            now)
        == 1;
  }

  /** Renews those that are half spent. */
  public void renew(Collection<Long> held) {
    long now = clock.millis();
    sql.jdbi()
        .useHandle(
            handle -> {
              PreparedBatch batch =
                  handle.prepareBatch(
                      "UPDATE answers SET held_until = ? WHERE id = ? AND held_until < ?");
              // In one order on every node, so that two batches cannot deadlock.
              held.stream()
                  .sorted()
                  .forEach(
                      id -> batch.add(now + LENGTH.toMillis(), id, now + LENGTH.toMillis() / 2));
              batch.execute();
            });
  }

  public boolean isWaiting(long answer, long receivedAt) {
    return count("id = ? AND received_at = ? AND", answer, receivedAt) == 1;
  }

  /** On all nodes together. */
  public long waiting() {
    return count("");
  }

  private long count(String condition, Object... values) {
    return sql.find(
            Long.class,
            "SELECT COUNT(*) FROM answers WHERE " + condition + " status = 'waiting'",
            values)
        .orElseThrow();
  }
}
