package org.lectern.web.store.classes;

import com.google.gson.Gson;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lectern.grader.course.Question;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/** Starts, runs and applies regrades. Any node can continue one, also after a restart. */
public final class Regrades {
  /**
   * How long a node's lease on an answer lasts. After that it may be graded twice, which is
   * harmless.
   */
  private static final Duration LEASE = Duration.ofSeconds(30);

  private static final Gson JSON = new Gson();

  private final StoreSql sql;
  private final ScoreMoves moves;

  /** An answer that a regrade is waiting for. */
  public record Job(long regrade, long answer) {}

  /** One of the verdicts that an answer has had. */
  public record Revision(int number, Instant gradedAt, Verdict verdict) {}

  /** A response that its question could no longer judge, and its learner's name at that time. */
  public record UnmatchedAnswer(long answer, String learnerName) {}

  Regrades(StoreSql sql) {
    this.sql = sql;
    moves = new ScoreMoves(sql);
  }

  /**
   * Starts a regrade of the class's answers to these items, each with its current fingerprint. A
   * class has one regrade at a time, so one that was not applied is dropped.
   */
  public long start(long classId, Map<Item, String> items) {
    return sql.inCascade(
        () -> {
          Classes.lock(sql, classId);
          sql.update("DELETE FROM regrades WHERE class_id = ? AND applied_at IS NULL", classId);
          long id = sql.nextId("regrades");
          sql.update(
              "INSERT INTO regrades (id, class_id, started_at) VALUES (?, ?, ?)",
              id,
              classId,
              sql.now());
          items.forEach((item, fingerprint) -> include(id, classId, item, fingerprint));
          startFromOwnVerdicts(id, classId);
          return id;
        });
  }

  private void include(long id, long classId, Item item, String fingerprint) {
    sql.update(
        "INSERT INTO regrade_items (regrade_id, fingerprint, course_key, item_type, item_id) VALUES (?, ?, ?, ?, ?)",
        ItemColumns.append(item, id, fingerprint));
    sql.update(
        """
        INSERT INTO regrade_answers
          (regrade_id, answer_id, old_status, old_score, status, score, leased_until)
        SELECT CAST(? AS BIGINT), a.id, a.status, a.score, 'waiting', 0, 0
        FROM members m JOIN answers a ON a.learner_id = m.learner_id
        WHERE m.class_id = ? AND m.member_role = 'LEARNER'
          AND a.course_key = ? AND a.item_type = ? AND a.item_id = ? AND a.status <> 'waiting'""",
        ItemColumns.append(item, id, classId));
  }

  /** An answer's newest verdict may be another class's. */
  private void startFromOwnVerdicts(long id, long classId) {
    ClassVerdicts verdicts = ClassVerdicts.ofClass(sql, classId);
    sql.stream(
            ClassRowMappers::attempt,
            "SELECT "
                + ClassRowMappers.ATTEMPT
                + " FROM regrade_answers x JOIN answers a ON a.id = x.answer_id WHERE x.regrade_id = ?",
            id)
        .filter(attempt -> verdicts.has(attempt.answer()))
        .map(attempt -> verdicts.in(classId, attempt))
        .forEach(
            own ->
                sql.update(
                    "UPDATE regrade_answers SET old_status = ?, old_score = ? WHERE regrade_id = ? AND answer_id = ?",
                    Objects.requireNonNull(own.status()).word(),
                    own.score(),
                    id,
                    own.answer()));
  }

  /** Leases up to {@code most} answers that no other node is working on. */
  public List<Job> lease(int most) {
    long now = sql.now();
    List<Job> leased = new ArrayList<>();
    for (Job job : unleased(now, most)) {
      if (sql.update(
              """
              UPDATE regrade_answers SET leased_until = ?
              WHERE regrade_id = ? AND answer_id = ? AND leased_until <= ?""",
              now + LEASE.toMillis(),
              job.regrade(),
              job.answer(),
              now)
          == 1) {
        leased.add(job);
      }
    }
    return leased;
  }

  private List<Job> unleased(long now, int most) {
    return sql.withHandle(
        handle ->
            handle
                .select(
                    "SELECT regrade_id, answer_id FROM regrade_answers WHERE status = 'waiting' AND leased_until <= ?",
                    now)
                .setMaxRows(most)
                .map((row, context) -> new Job(row.getLong("regrade_id"), row.getLong("answer_id")))
                .list());
  }

  /**
   * Stores the new verdict, but does not apply it. An {@code error} is Lectern's fault, and
   * replaces nothing.
   */
  public void record(Job job, Answer answer, Verdict verdict) {
    Optional<Long> room =
        sql.find(Long.class, "SELECT class_id FROM regrades WHERE id = ?", job.regrade());
    Answer before = room.map(classId -> inClass(classId, answer)).orElse(answer);
    boolean differs = verdict.status() != Status.ERROR && !verdict.equals(before.verdict());
    sql.update(
        """
        UPDATE regrade_answers SET status = ?, score = ?, detail = ?, unmatched_name = NULLIF(CAST(? AS VARCHAR(200)), '')
        WHERE regrade_id = ? AND answer_id = ? AND status = 'waiting'""",
        verdict.status().word(),
        verdict.score(),
        differs ? JSON.toJson(verdict) : "",
        verdict.summary().equals(Question.CHANGED) ? nameOf(room, answer) : "",
        job.regrade(),
        job.answer());
  }

  private String nameOf(Optional<Long> room, Answer answer) {
    return room.flatMap(classId -> new Members(sql).find(classId, answer.learner()))
        .map(Member::name)
        .orElse("a learner who has left");
  }

  /** The class's regrades, newest first. */
  public List<Regrade> of(long classId) {
    return sql.stream(
            row -> row.getLong(1),
            "SELECT id FROM regrades WHERE class_id = ? ORDER BY id DESC",
            classId)
        .flatMap(id -> find(classId, id).stream())
        .toList();
  }

  public Optional<Regrade> find(long classId, long id) {
    Map<Item, String> items = fingerprints(id);
    return sql.find(
        row ->
            new Regrade(
                id,
                classId,
                Instant.ofEpochMilli(row.getLong("started_at")),
                ClassRowMappers.moment(row, "applied_at"),
                items,
                row.getInt("total"),
                row.getInt("total") - row.getInt("waiting"),
                row.getInt("failed"),
                row.getInt("changed")),
        """
        SELECT r.started_at, r.applied_at,
          COALESCE(MAX(r.answers_total), COUNT(x.answer_id)) AS total,
          SUM(CASE WHEN x.status = 'waiting' THEN 1 ELSE 0 END) AS waiting,
          COALESCE(MAX(r.answers_failed), SUM(CASE WHEN x.status = 'error'
            AND x.unmatched_name IS NULL THEN 1 ELSE 0 END)) AS failed,
          COALESCE(MAX(r.answers_changed), SUM(CASE WHEN x.status NOT IN ('waiting', 'error')
            AND (x.status <> x.old_status OR x.score <> x.old_score) THEN 1 ELSE 0 END)) AS changed
        FROM regrades r LEFT JOIN regrade_answers x ON x.regrade_id = r.id
        WHERE r.id = ? AND r.class_id = ? GROUP BY r.started_at, r.applied_at""",
        id,
        classId);
  }

  /** The responses that no longer fit their questions, oldest first. */
  public List<UnmatchedAnswer> unmatched(Regrade regrade) {
    return sql.list(
        row -> new UnmatchedAnswer(row.getLong("answer_id"), row.getString("unmatched_name")),
        "SELECT * FROM regrade_answers WHERE regrade_id = ? AND unmatched_name IS NOT NULL ORDER BY answer_id",
        regrade.id());
  }

  /** The scores that a finished regrade would move, or did move when it was applied. */
  public List<ScoreMove> moves(Regrade regrade) {
    return moves.of(regrade);
  }

  /**
   * An older store has applied regrades whose moves were not kept. This computes and stores them.
   */
  public void keepOlderMoves() {
    sql.list(
            row -> Map.entry(row.getLong("id"), row.getLong("class_id")),
            "SELECT id, class_id FROM regrades WHERE applied_at IS NOT NULL AND answers_total IS NULL")
        .forEach(
            older ->
                sql.useCascade(
                    () -> {
                      Classes.lock(sql, older.getValue());
                      find(older.getValue(), older.getKey()).ifPresent(moves::keep);
                    }));
  }

  /**
   * Applies all the new verdicts at once, in this class only. Does nothing to a regrade that is
   * still running, or has been applied or dropped.
   */
  public void apply(long classId, long id) {
    long now = sql.now();
    sql.useCascade(
        () -> {
          Classes.lock(sql, classId);
          Regrade ready = find(classId, id).orElse(null);
          if (ready == null || ready.running() || ready.applied()) {
            return;
          }
          moves.keep(ready);
          sql.list(
                  Long.class,
                  """
                  SELECT answer_id FROM regrade_answers
                  WHERE regrade_id = ? AND LENGTH(detail) > 0 ORDER BY answer_id""",
                  id)
              .forEach(answer -> revise(classId, new Job(id, answer), now));
          sql.update("UPDATE regrade_answers SET detail = NULL WHERE regrade_id = ?", id);
          sql.update("UPDATE regrades SET applied_at = ? WHERE id = ?", now, id);
          noteFingerprints(classId, id);
        });
  }

  private void revise(long classId, Job job, long now) {
    String detail =
        sql.one(
            String.class,
            "SELECT detail FROM regrade_answers WHERE regrade_id = ? AND answer_id = ?",
            job.regrade(),
            job.answer());
    ClassVerdicts.add(sql, classId, job.answer(), detail, now);
  }

  private Map<Item, String> fingerprints(long id) {
    return sql.stream(
            row -> Map.entry(ItemColumns.read(row), row.getString("fingerprint")),
            "SELECT * FROM regrade_items WHERE regrade_id = ?",
            id)
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private void noteFingerprints(long classId, long id) {
    fingerprints(id)
        .forEach(
            (item, fingerprint) ->
                sql.update(
                    """
                    UPDATE tasks SET fingerprint = ?
                    WHERE assignment_id IN (SELECT id FROM assignments WHERE class_id = ?)
                      AND course_key = ? AND item_type = ? AND item_id = ?""",
                    ItemColumns.append(item, fingerprint, classId)));
  }

  /** Drops a regrade that has not been applied. */
  public void discard(long classId, long id) {
    sql.useCascade(
        () -> {
          Classes.lock(sql, classId);
          sql.update(
              "DELETE FROM regrades WHERE id = ? AND class_id = ? AND applied_at IS NULL",
              id,
              classId);
        });
  }

  /** Every verdict that an answer has had in a class, the current one first. */
  public List<Revision> history(long classId, long answer) {
    return ClassVerdicts.history(sql, classId, answer);
  }

  /** The answer, with the verdict that the class uses. */
  public Answer inClass(long classId, Answer answer) {
    return ClassVerdicts.ofAnswer(sql, answer.id()).has(answer.id())
        ? answer.with(ClassVerdicts.history(sql, classId, answer.id()).get(0).verdict())
        : answer;
  }
}
