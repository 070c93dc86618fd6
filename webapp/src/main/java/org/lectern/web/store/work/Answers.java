package org.lectern.web.store.work;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** Answers and their verdicts. What a method has returned from is on disk. */
public final class Answers {
  private static final Duration DOUBLE_CLICK = Duration.ofSeconds(1);

  private final StoreSql sql;
  private final Admission admission;

  /** Applies the rules of assignments to an answer, in the transaction that stores it. */
  public interface Admission {
    /** Returns the assignment that the answer is for, or null for any. Throws to refuse it. */
    @Nullable Long admit(
        Handle handle, long learner, Item item, @Nullable Long page, Instant arrival);
  }

  public Answers(StoreSql sql, Admission admission) {
    this.sql = sql;
    this.admission = admission;
  }

  /** For an answer that comes from no assignment's page. */
  public Answer add(long learner, Item item, String body) {
    return add(learner, item, body, null);
  }

  /**
   * Stores an answer, unless it repeats one that is still waiting or has only just arrived. An
   * assignment may refuse it, with {@link org.lectern.web.store.scoring.AnswerRefusedException}.
   *
   * @param page the assignment on whose page it was given, if any
   */
  public Answer add(long learner, Item item, String body, @Nullable Long page) {
    Instant now = Instant.ofEpochMilli(sql.now());
    return sql.inTransaction(
        handle -> {
          Learners.touch(handle, learner, now.toEpochMilli());
          return latestFresh(handle, learner, item, now)
              .filter(last -> last.body().equals(body) && countsIn(handle, last, page))
              .orElseGet(() -> admit(handle, learner, item, body, page, now));
        });
  }

  /** Stores an answer under the rules at its time of arrival. The learner's row must be locked. */
  Answer admit(
      Handle handle, long learner, Item item, String body, @Nullable Long page, Instant arrival) {
    Long meant = admission.admit(handle, learner, item, page, arrival);
    return insert(
        handle,
        new Answer(sql.ids().next(handle, "answers"), learner, item, body, arrival, null),
        meant);
  }

  private static Optional<Answer> latestFresh(Handle handle, long learner, Item item, Instant now) {
    return handle
        .select(
            """
            SELECT MAX(id) FROM answers WHERE learner_id = ? AND item_type = ? AND item_id = ?
              AND (status = 'waiting' OR received_at > ?)""",
            learner,
            item.type().name(),
            item.id(),
            now.minus(DOUBLE_CLICK).toEpochMilli())
        .mapTo(Long.class)
        .findOne()
        .flatMap(id -> find(handle, id));
  }

  private static boolean countsIn(Handle handle, Answer answer, @Nullable Long assignment) {
    return assignment == null
        || handle
            .select("SELECT assignment_id FROM answers WHERE id = ?", answer.id())
            .mapTo(Long.class)
            .findOne()
            .map(assignment::equals)
            .orElse(true);
  }

  private static Answer insert(Handle handle, Answer answer, @Nullable Long assignment) {
    handle.execute(
        """
            INSERT INTO answers
              (id, learner_id, item_type, item_id, body, received_at, assignment_id, status, score)
            VALUES (?, ?, ?, ?, ?, ?, ?, 'waiting', 0)""",
        answer.id(),
        answer.learner(),
        answer.item().type().name(),
        answer.item().id(),
        answer.body(),
        answer.receivedAt().toEpochMilli(),
        assignment);
    return answer;
  }

  /** Gives a waiting answer its verdict. An answer that was graded twice keeps the first. */
  public void record(long answer, Verdict verdict) {
    sql.useTransaction(
        handle -> {
          if (handle.execute(
                  "UPDATE answers SET status = ?, score = ? WHERE id = ? AND status = 'waiting'",
                  verdict.status().word(),
                  verdict.score(),
                  answer)
              == 1) {
            handle.execute(
                "INSERT INTO verdicts (answer_id, revision, detail, graded_at) VALUES (?, 1, ?, ?)",
                answer,
                Answer.JSON.toJson(verdict),
                sql.now());
          }
        });
  }

  public Optional<Answer> find(long id) {
    return sql.withHandle(handle -> find(handle, id));
  }

  /** The last answer to an item, by the learner whose progress this is. */
  public Optional<Answer> latest(Progress progress, Item item) {
    return Optional.ofNullable(progress.latestAnswers().get(item)).flatMap(this::find);
  }

  /** The ids of a learner's answers to an item. */
  public List<Long> newestFirst(long learner, Item item) {
    return sql.list(
        Long.class,
        "SELECT id FROM answers WHERE learner_id = ? AND item_type = ? AND item_id = ? ORDER BY id DESC",
        learner,
        item.type().name(),
        item.id());
  }

  /** The id of each learner's oldest waiting answer, oldest first. */
  public List<Long> nextWaiting() {
    return sql.list(
        Long.class,
        "SELECT MIN(id) FROM answers WHERE status = 'waiting' GROUP BY learner_id ORDER BY 1");
  }

  public Progress progress(long learner) {
    Progress progress = new Progress(new HashSet<>(), new HashMap<>());
    sql.jdbi()
        .useHandle(
            handle ->
                handle
                    .select(
                        """
            SELECT item_type, item_id, MAX(id) AS latest,
              MAX(CASE WHEN status = 'correct' THEN 1 ELSE 0 END) AS solved
            FROM answers WHERE learner_id = ? GROUP BY item_type, item_id""",
                        learner)
                    .reduceResultSet(
                        progress,
                        (soFar, row, context) -> {
                          soFar.latestAnswers().put(item(row), row.getLong("latest"));
                          if (row.getInt("solved") == 1) {
                            soFar.solved().add(item(row));
                          }
                          return soFar;
                        }));
    return progress;
  }

  private static Optional<Answer> find(Handle handle, long id) {
    Verdict verdict =
        handle
            .select("SELECT detail FROM verdicts WHERE answer_id = ? ORDER BY revision DESC", id)
            .mapTo(String.class)
            .findFirst()
            .map(json -> Answer.JSON.fromJson(json, Verdict.class))
            .orElse(null);
    return handle
        .select(
            "SELECT learner_id, item_type, item_id, body, received_at FROM answers WHERE id = ?",
            id)
        .map(
            (row, context) ->
                new Answer(
                    id,
                    row.getLong("learner_id"),
                    item(row),
                    row.getString("body"),
                    Instant.ofEpochMilli(row.getLong("received_at")),
                    verdict))
        .findOne();
  }

  static Item item(ResultSet row) throws SQLException {
    return new Item(Item.Type.valueOf(row.getString("item_type")), row.getString("item_id"));
  }
}
