package org.lectern.web.store.classes;

import com.google.gson.Gson;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.scoring.Attempt;
import org.lectern.web.store.Answer;
import org.lectern.web.store.Cascades;
import org.lectern.web.store.Ids;
import org.lectern.web.store.Item;
import org.lectern.web.store.Store;

/** Regrades, from start to end. Any node can carry on with one, also after a restart. */
public final class Regrades {
  /**
   * How long a node has an answer to itself. Past that it may be graded twice, which is harmless.
   */
  private static final Duration LEASE = Duration.ofSeconds(30);

  private static final Gson JSON = new Gson();

  private final Jdbi jdbi;
  private final Ids ids;
  private final Clock clock;

  /** An answer that a regrade is waiting for. */
  public record Job(long regrade, long answer) {}

  /** One of the verdicts that an answer has had. */
  public record Revision(Instant gradedAt, Verdict verdict) {}

  Regrades(Store store) {
    jdbi = store.jdbi();
    ids = store.ids();
    clock = store.clock();
  }

  /**
   * Starts on the learners' answers to these items, each given with its fingerprint of today. A
   * class has one regrade at a time, so one that was not applied is dropped.
   */
  public long start(long classId, Map<Item, String> items) {
    return Cascades.inTransaction(
        jdbi,
        handle -> {
          Classes.lock(handle, classId);
          handle.execute("DELETE FROM regrades WHERE class_id = ? AND applied_at IS NULL", classId);
          long id = ids.next(handle, "regrades");
          handle.execute(
              "INSERT INTO regrades (id, class_id, started_at) VALUES (?, ?, ?)",
              id,
              classId,
              clock.millis());
          items.forEach((item, fingerprint) -> include(handle, id, classId, item, fingerprint));
          return id;
        });
  }

  private static void include(Handle handle, long id, long classId, Item item, String fingerprint) {
    handle.execute(
        "INSERT INTO regrade_items (regrade_id, item_type, item_id, fingerprint) VALUES (?, ?, ?, ?)",
        id,
        item.type().name(),
        item.id(),
        fingerprint);
    handle.execute(
        """
        INSERT INTO regrade_answers
          (regrade_id, answer_id, old_status, old_score, status, score, leased_until)
        SELECT CAST(? AS BIGINT), a.id, a.status, a.score, 'waiting', 0, 0
        FROM members m JOIN answers a ON a.learner_id = m.learner_id
        WHERE m.class_id = ? AND m.member_role = 'LEARNER'
          AND a.item_type = ? AND a.item_id = ? AND a.status <> 'waiting'""",
        id,
        classId,
        item.type().name(),
        item.id());
  }

  /** Leases up to so many answers that no other node is working on. */
  public List<Job> lease(int most) {
    long now = clock.millis();
    return jdbi.withHandle(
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
    boolean differs = verdict.status() != Status.ERROR && !verdict.equals(answer.verdict());
    jdbi.useHandle(
        handle ->
            handle.execute(
                """
                UPDATE regrade_answers SET status = ?, score = ?, detail = ?
                WHERE regrade_id = ? AND answer_id = ? AND status = 'waiting'""",
                verdict.status().word(),
                verdict.score(),
                differs ? JSON.toJson(verdict) : "",
                job.regrade(),
                job.answer()));
  }

  /** The class's regrades, newest first. */
  public List<Regrade> of(long classId) {
    return jdbi.withHandle(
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
    return jdbi.withHandle(handle -> find(handle, classId, id));
  }

  private static Optional<Regrade> find(Handle handle, long classId, long id) {
    Map<Item, String> items = fingerprints(handle, id);
    return handle
        .select(
            """
            SELECT r.started_at, r.applied_at, COUNT(x.answer_id) AS total,
              SUM(CASE WHEN x.status <> 'waiting' THEN 1 ELSE 0 END) AS done,
              SUM(CASE WHEN x.status = 'error' THEN 1 ELSE 0 END) AS failed,
              SUM(CASE WHEN x.status NOT IN ('waiting', 'error')
                AND (x.status <> x.old_status OR x.score <> x.old_score) THEN 1 ELSE 0 END) AS changed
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
                    Columns.moment(row, "applied_at"),
                    items,
                    row.getInt("total"),
                    row.getInt("done"),
                    row.getInt("failed"),
                    row.getInt("changed")))
        .findOne();
  }

  /** Gives an attempt the verdict that it had before the regrade. */
  public UnaryOperator<Attempt> before(Regrade regrade) {
    return verdicts(regrade, "old_status", "old_score");
  }

  /** Gives an attempt the verdict that the regrade found. */
  public UnaryOperator<Attempt> after(Regrade regrade) {
    return verdicts(regrade, "status", "score");
  }

  private UnaryOperator<Attempt> verdicts(Regrade regrade, String status, String score) {
    record Outcome(long answer, @Nullable Status status, double score) {}
    Map<Long, Outcome> outcomes =
        jdbi.withHandle(
            handle ->
                handle
                    .select(
                        """
                        SELECT answer_id, old_status, old_score, status, score FROM regrade_answers
                        WHERE regrade_id = ? AND status NOT IN ('waiting', 'error')""",
                        regrade.id())
                    .map(
                        (row, context) ->
                            new Outcome(
                                row.getLong("answer_id"),
                                Columns.status(row.getString(status)),
                                row.getDouble(score)))
                    .collect(Collectors.toMap(Outcome::answer, outcome -> outcome)));
    return attempt -> {
      Outcome outcome = outcomes.get(attempt.answer());
      return outcome == null
          ? attempt
          : new Attempt(attempt.answer(), attempt.receivedAt(), outcome.status(), outcome.score());
    };
  }

  /**
   * Puts all the new verdicts in force at once, each as a further revision. Does nothing to a
   * regrade that is still running, or has been applied or dropped.
   */
  public void apply(long classId, long id) {
    long now = clock.millis();
    jdbi.useTransaction(
        handle -> {
          Classes.lock(handle, classId);
          if (find(handle, classId, id).filter(it -> !it.running() && !it.applied()).isEmpty()) {
            return;
          }
          handle
              .select(
                  """
                  SELECT answer_id FROM regrade_answers
                  WHERE regrade_id = ? AND LENGTH(detail) > 0 ORDER BY answer_id""",
                  id)
              .mapTo(Long.class)
              .list()
              .forEach(answer -> revise(handle, new Job(id, answer), now));
          handle.execute("UPDATE regrade_answers SET detail = NULL WHERE regrade_id = ?", id);
          handle.execute("UPDATE regrades SET applied_at = ? WHERE id = ?", now, id);
          noteFingerprints(handle, classId, id);
        });
  }

  private static void revise(Handle handle, Job job, long now) {
    String detail =
        handle
            .select(
                "SELECT detail FROM regrade_answers WHERE regrade_id = ? AND answer_id = ?",
                job.regrade(),
                job.answer())
            .mapTo(String.class)
            .one();
    Verdict verdict = JSON.fromJson(detail, Verdict.class);
    handle.execute(
        "UPDATE answers SET status = ?, score = ? WHERE id = ?",
        verdict.status().word(),
        verdict.score(),
        job.answer());
    int last =
        handle
            .select("SELECT MAX(revision) FROM verdicts WHERE answer_id = ?", job.answer())
            .mapTo(Integer.class)
            .one();
    handle.execute(
        "INSERT INTO verdicts (answer_id, revision, detail, graded_at) VALUES (?, ?, ?, ?)",
        job.answer(),
        last + 1,
        detail,
        now);
  }

  private static Map<Item, String> fingerprints(Handle handle, long id) {
    return handle
        .select("SELECT * FROM regrade_items WHERE regrade_id = ?", id)
        .map((row, context) -> Map.entry(Columns.item(row), row.getString("fingerprint")))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static void noteFingerprints(Handle handle, long classId, long id) {
    fingerprints(handle, id)
        .forEach(
            (item, fingerprint) ->
                handle.execute(
                    """
                    UPDATE tasks SET fingerprint = ? WHERE item_type = ? AND item_id = ?
                      AND assignment_id IN (SELECT id FROM assignments WHERE class_id = ?)""",
                    fingerprint,
                    item.type().name(),
                    item.id(),
                    classId));
  }

  /** Drops a regrade that has not been applied. */
  public void discard(long classId, long id) {
    Cascades.useTransaction(
        jdbi,
        handle -> {
          Classes.lock(handle, classId);
          handle.execute(
              "DELETE FROM regrades WHERE id = ? AND class_id = ? AND applied_at IS NULL",
              id,
              classId);
        });
  }

  /** Every verdict that an answer has had, the one in force first. */
  public List<Revision> history(long answer) {
    return jdbi.withHandle(
        handle ->
            handle
                .select(
                    "SELECT graded_at, detail FROM verdicts WHERE answer_id = ? ORDER BY revision DESC",
                    answer)
                .map(
                    (row, context) ->
                        new Revision(
                            Instant.ofEpochMilli(row.getLong("graded_at")),
                            JSON.fromJson(row.getString("detail"), Verdict.class)))
                .list());
  }
}
