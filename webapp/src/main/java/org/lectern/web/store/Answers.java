package org.lectern.web.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.classes.AssignmentRules;

/** Answers and their verdicts. What a method has returned from is on disk. */
public final class Answers {
  private static final Duration DOUBLE_CLICK = Duration.ofSeconds(1);

  private final Jdbi jdbi;
  private final Clock clock;
  private final IdAllocator ids;

  Answers(Jdbi jdbi, IdAllocator ids, Clock clock) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.ids = ids;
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
    Instant now = Instant.ofEpochMilli(clock.millis());
    return jdbi.inTransaction(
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
    Long meant = AssignmentRules.admit(handle, learner, item, page, arrival);
    return insert(
        handle, new Answer(ids.next(handle, "answers"), learner, item, body, arrival, null), meant);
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
    handle
        .createUpdate(
            """
            INSERT INTO answers
              (id, learner_id, item_type, item_id, body, received_at, assignment_id, status, score)
            VALUES (?, ?, ?, ?, ?, ?, ?, 'waiting', 0)""")
        .bind(0, answer.id())
        .bind(1, answer.learner())
        .bind(2, answer.item().type().name())
        .bind(3, answer.item().id())
        .bind(4, answer.body())
        .bind(5, answer.receivedAt().toEpochMilli())
        .bind(6, assignment)
        .execute();
    return answer;
  }

  /** Gives a waiting answer its verdict. An answer that was graded twice keeps the first. */
  public void record(long answer, Verdict verdict) {
    jdbi.useTransaction(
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
                clock.millis());
          }
        });
  }

  public Optional<Answer> find(long id) {
    return jdbi.withHandle(handle -> find(handle, id));
  }

  /** The last answer to an item, by the learner whose progress this is. */
  public Optional<Answer> latest(Progress progress, Item item) {
    return Optional.ofNullable(progress.latestAnswers().get(item)).flatMap(this::find);
  }

  /** The id of each learner's oldest waiting answer, oldest first. */
  public List<Long> nextWaiting() {
    return jdbi.withHandle(
        handle ->
            handle
                .select(
                    "SELECT MIN(id) FROM answers WHERE status = 'waiting' GROUP BY learner_id ORDER BY 1")
                .mapTo(Long.class)
                .list());
  }

  public Progress progress(long learner) {
    Progress progress = new Progress(new HashSet<>(), new HashMap<>());
    jdbi.useHandle(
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
