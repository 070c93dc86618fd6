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
import org.jdbi.v3.core.Handle;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/** Regrades, from start to end. Any node can carry on with one, also after a restart. */
public final class Regrades {
  /**
   * How long a node has an answer to itself. Past that it may be graded twice, which is harmless.
   */
  private static final Duration LEASE = Duration.ofSeconds(30);

  private static final Gson JSON = new Gson();

  private final StoreSql sql;
  private final ScoreMoves moves;

  /** An answer that a regrade is waiting for. */
  public record Job(long regrade, long answer) {}

  /** One of the verdicts that an answer has had. */
  public record Revision(int number, Instant gradedAt, Verdict verdict) {}

  Regrades(StoreSql sql) {
    this.sql = sql;
    moves = new ScoreMoves(sql);
  }

  /**
   * Starts on the learners' answers to these items, each given with its fingerprint of today. A
   * class has one regrade at a time, so one that was not applied is dropped.
   */
  public long start(long classId, Map<Item, String> items) {
    return sql.inCascade(
        handle -> {
          Classes.lock(handle, classId);
          handle.execute("DELETE FROM regrades WHERE class_id = ? AND applied_at IS NULL", classId);
          long id = sql.ids().next(handle, "regrades");
          handle.execute(
              "INSERT INTO regrades (id, class_id, started_at) VALUES (?, ?, ?)",
              id,
              classId,
              sql.now());
          items.forEach((item, fingerprint) -> include(handle, id, classId, item, fingerprint));
          startFromOwnVerdicts(handle, id, classId);
          return id;
        });
  }

  private static void include(Handle handle, long id, long classId, Item item, String fingerprint) {
    handle.execute(
        "INSERT INTO regrade_items (regrade_id, fingerprint, course_key, item_type, item_id) VALUES (?, ?, ?, ?, ?)",
        ItemColumns.append(item, id, fingerprint));
    handle.execute(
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
  private static void startFromOwnVerdicts(Handle handle, long id, long classId) {
    ClassVerdicts verdicts = ClassVerdicts.ofClass(handle, classId);
    handle
        .select(
            "SELECT "
                + ClassRowMappers.ATTEMPT
                + " FROM regrade_answers x JOIN answers a ON a.id = x.answer_id WHERE x.regrade_id = ?",
            id)
        .map((row, context) -> ClassRowMappers.attempt(row))
        .filter(attempt -> verdicts.has(attempt.answer()))
        .map(attempt -> verdicts.in(classId, attempt))
        .list()
        .forEach(
            own ->
                handle.execute(
                    "UPDATE regrade_answers SET old_status = ?, old_score = ? WHERE regrade_id = ? AND answer_id = ?",
                    Objects.requireNonNull(own.status()).word(),
                    own.score(),
                    id,
                    own.answer()));
  }

  /** Leases up to so many answers that no other node is working on. */
  public List<Job> lease(int most) {
    long now = sql.now();
    return sql.withHandle(
        handle -> {
          List<Job> leased = new ArrayList<>();
          for (Job job : unleased(handle, now, most)) {
            if (handle.execute(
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
        });
  }

  private static List<Job> unleased(Handle handle, long now, int most) {
    return handle
        .select(
            "SELECT regrade_id, answer_id FROM regrade_answers WHERE status = 'waiting' AND leased_until <= ?",
            now)
        .setMaxRows(most)
        .map((row, context) -> new Job(row.getLong("regrade_id"), row.getLong("answer_id")))
        .list();
  }

  /** Keeps the new verdict aside. An {@code error} is Lectern's fault, and replaces nothing. */
  public void record(Job job, Answer answer, Verdict verdict) {
    Answer before =
        sql.find(Long.class, "SELECT class_id FROM regrades WHERE id = ?", job.regrade())
            .map(classId -> inClass(classId, answer))
            .orElse(answer);
    boolean differs = verdict.status() != Status.ERROR && !verdict.equals(before.verdict());
    sql.update(
        """
                UPDATE regrade_answers SET status = ?, score = ?, detail = ?
                WHERE regrade_id = ? AND answer_id = ? AND status = 'waiting'""",
        verdict.status().word(),
        verdict.score(),
        differs ? JSON.toJson(verdict) : "",
        job.regrade(),
        job.answer());
  }

  /** The class's regrades, newest first. */
  public List<Regrade> of(long classId) {
    return sql.withHandle(
        handle ->
            handle
                .select("SELECT id FROM regrades WHERE class_id = ? ORDER BY id DESC", classId)
                .mapTo(Long.class)
                .list()
                .stream()
                .flatMap(id -> find(handle, classId, id).stream())
                .toList());
  }

  public Optional<Regrade> find(long classId, long id) {
    return sql.withHandle(handle -> find(handle, classId, id));
  }

  private static Optional<Regrade> find(Handle handle, long classId, long id) {
    Map<Item, String> items = fingerprints(handle, id);
    return handle
        .select(
            """
            SELECT r.started_at, r.applied_at,
              COALESCE(MAX(r.answers_total), COUNT(x.answer_id)) AS total,
              SUM(CASE WHEN x.status = 'waiting' THEN 1 ELSE 0 END) AS waiting,
              COALESCE(MAX(r.answers_failed), SUM(CASE WHEN x.status = 'error' THEN 1 ELSE 0 END)) AS failed,
              COALESCE(MAX(r.answers_changed), SUM(CASE WHEN x.status NOT IN ('waiting', 'error')
                AND (x.status <> x.old_status OR x.score <> x.old_score) THEN 1 ELSE 0 END)) AS changed
            FROM regrades r LEFT JOIN regrade_answers x ON x.regrade_id = r.id
            WHERE r.id = ? AND r.class_id = ? GROUP BY r.started_at, r.applied_at""",
            id,
            classId)
        .map(
            (row, context) ->
                new Regrade(
                    id,
                    classId,
                    Instant.ofEpochMilli(row.getLong("started_at")),
                    ClassRowMappers.moment(row, "applied_at"),
                    items,
                    row.getInt("total"),
                    row.getInt("total") - row.getInt("waiting"),
                    row.getInt("failed"),
                    row.getInt("changed")))
        .findOne();
  }

  /** The answers that could not be graded again, oldest first. */
  public List<Long> failed(Regrade regrade) {
    return sql.list(
        Long.class,
        "SELECT answer_id FROM regrade_answers WHERE regrade_id = ? AND status = 'error' ORDER BY 1",
        regrade.id());
  }

  /** The scores that a finished regrade would move, or did move when it was applied. */
  public List<ScoreMove> moves(Regrade regrade) {
    return sql.withHandle(handle -> moves.of(handle, regrade));
  }

  /**
   * An older store has applied regrades whose moves were not kept. This keeps them as they stand.
   */
  public void keepOlderMoves() {
    sql.list(
            (row, context) -> Map.entry(row.getLong("id"), row.getLong("class_id")),
            "SELECT id, class_id FROM regrades WHERE applied_at IS NOT NULL AND answers_total IS NULL")
        .forEach(
            older ->
                sql.useCascade(
                    handle -> {
                      Classes.lock(handle, older.getValue());
                      find(handle, older.getValue(), older.getKey())
                          .ifPresent(found -> moves.keep(handle, found));
                    }));
  }

  /**
   * Puts all the new verdicts in force at once, in this class alone. Does nothing to a regrade that
   * is still running, or has been applied or dropped.
   */
  public void apply(long classId, long id) {
    long now = sql.now();
    sql.useCascade(
        handle -> {
          Classes.lock(handle, classId);
          Regrade ready = find(handle, classId, id).orElse(null);
          if (ready == null || ready.running() || ready.applied()) {
            return;
          }
          moves.keep(handle, ready);
          handle
              .select(
                  """
                  SELECT answer_id FROM regrade_answers
                  WHERE regrade_id = ? AND LENGTH(detail) > 0 ORDER BY answer_id""",
                  id)
              .mapTo(Long.class)
              .list()
              .forEach(answer -> revise(handle, classId, new Job(id, answer), now));
          handle.execute("UPDATE regrade_answers SET detail = NULL WHERE regrade_id = ?", id);
          handle.execute("UPDATE regrades SET applied_at = ? WHERE id = ?", now, id);
          noteFingerprints(handle, classId, id);
        });
  }

  private static void revise(Handle handle, long classId, Job job, long now) {
    String detail =
        handle
            .select(
                "SELECT detail FROM regrade_answers WHERE regrade_id = ? AND answer_id = ?",
                job.regrade(),
                job.answer())
            .mapTo(String.class)
            .one();
    ClassVerdicts.add(handle, classId, job.answer(), detail, now);
  }

  private static Map<Item, String> fingerprints(Handle handle, long id) {
    return handle
        .select("SELECT * FROM regrade_items WHERE regrade_id = ?", id)
        .map((row, context) -> Map.entry(ItemColumns.read(row), row.getString("fingerprint")))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static void noteFingerprints(Handle handle, long classId, long id) {
    fingerprints(handle, id)
        .forEach(
            (item, fingerprint) ->
                handle.execute(
                    """
                    UPDATE tasks SET fingerprint = ?
                    WHERE assignment_id IN (SELECT id FROM assignments WHERE class_id = ?)
                      AND course_key = ? AND item_type = ? AND item_id = ?""",
                    ItemColumns.append(item, fingerprint, classId)));
  }

  /** Drops a regrade that has not been applied. */
  public void discard(long classId, long id) {
    sql.useCascade(
        handle -> {
          Classes.lock(handle, classId);
          handle.execute(
              "DELETE FROM regrades WHERE id = ? AND class_id = ? AND applied_at IS NULL",
              id,
              classId);
        });
  }

  /** Every verdict that an answer has had in a class, the one in force first. */
  public List<Revision> history(long classId, long answer) {
    return sql.withHandle(handle -> ClassVerdicts.history(handle, classId, answer));
  }

  /** The answer, with the verdict that the class goes by. */
  public Answer inClass(long classId, Answer answer) {
    return sql.withHandle(
        handle ->
            ClassVerdicts.ofAnswer(handle, answer.id()).has(answer.id())
                ? answer.with(ClassVerdicts.history(handle, classId, answer.id()).get(0).verdict())
                : answer);
  }
}
