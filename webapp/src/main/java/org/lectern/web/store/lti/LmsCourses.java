package org.lectern.web.store.lti;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lectern.web.http.Secret;
import org.lectern.web.store.classes.Classes;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.database.StoreSql;

/** Which class belongs to which course of an LMS, and when each needs attention. */
public record LmsCourses(StoreSql sql) {
  /** Longer than any one request to an LMS can take, with its token. */
  private static final Duration LEASE = Duration.ofSeconds(60);

  private static final String SELECT =
      "SELECT * FROM lti_contexts JOIN classes ON id = class_id WHERE ";

  /** One node's right to talk to the LMS about a class. */
  public record Lease(long classId, String token) {}

  public Optional<LmsCourse> find(LmsCourseId id) {
    return sql.find(
        LmsCourses::course,
        SELECT + "platform_id = ? AND deployment = ? AND context_id = ?",
        id.platform(),
        id.deployment(),
        id.context());
  }

  public Optional<LmsCourse> of(long classId) {
    return sql.find(LmsCourses::course, SELECT + "class_id = ?", classId);
  }

  /**
   * Connects the class that {@code room} gives, in one transaction with it. Does nothing if a
   * colleague has just connected the course or the class.
   */
  public void connect(LmsCourseId id, String title, Supplier<Classroom> room) {
    sql.useTransaction(
        () -> {
          sql.update("UPDATE lti_platforms SET name = name WHERE id = ?", id.platform());
          if (find(id).isEmpty()) {
            long classId = room.get().id();
            if (of(classId).isEmpty()) {
              sql.update(
                  """
                  INSERT INTO lti_contexts (class_id, platform_id, deployment, context_id, title, active_at)
                  VALUES (?, ?, ?, ?, ?, ?)""",
                  classId,
                  id.platform(),
                  id.deployment(),
                  id.context(),
                  title,
                  sql.now());
            }
          }
        });
  }

  public void disconnect(long classId) {
    sql.useCascade(() -> sql.update("DELETE FROM lti_contexts WHERE class_id = ?", classId));
  }

  /** Records a launch. Some launches name no services, so those that are known stay. */
  public void visited(long classId, LmsServices services) {
    if (!services.rosterUrl().isEmpty()) {
      set(classId, "roster_url = ?", services.rosterUrl());
    }
    if (!services.columnsUrl().isEmpty()) {
      set(
          classId,
          "columns_url = ?, columns_scope = ?",
          services.columnsUrl(),
          services.columnsScope());
    }
    wake(classId);
  }

  /** Has the class looked at now, and often for a while. */
  public void wake(long classId) {
    set(classId, "check_at = 0, active_at = ?", sql.now());
  }

  /** Records that a score has changed, so that the class is looked at often for a while. */
  public void changed(long classId) {
    set(classId, "active_at = ?", sql.now());
  }

  public void askForRoster(long classId) {
    set(classId, "roster_due_at = 0");
    wake(classId);
  }

  public void askForColumns(long classId) {
    set(classId, "columns_due_at = 0");
    wake(classId);
  }

  /** The LMS makes a link's column only when the instructor saves the link, which may be later. */
  public void expectColumn(long classId) {
    set(classId, "seek_until = ?", sql.now() + Duration.ofHours(2).toMillis());
    askForColumns(classId);
  }

  /** {@code problem} is empty after a success. */
  public void rosterTried(long classId, String problem, Duration next) {
    set(classId, "roster_problem = ?, roster_due_at = ?", problem, sql.now() + next.toMillis());
    if (problem.isEmpty()) {
      set(classId, "roster_read_at = ?", sql.now());
    }
  }

  public void columnsTried(long classId, String problem, Duration next) {
    set(classId, "columns_problem = ?, columns_due_at = ?", problem, sql.now() + next.toMillis());
  }

  /** The classes whose turn it is, the longest waiting first. */
  public List<Long> due() {
    return sql.list(
        Long.class,
        "SELECT class_id FROM lti_contexts WHERE check_at <= ? ORDER BY check_at",
        sql.now());
  }

  /** Empty if another node has the class, or has just had it. */
  public Optional<Lease> lease(long classId) {
    Lease lease = new Lease(classId, Secret.create());
    long now = sql.now();
    long end = now + LEASE.toMillis();
    int taken =
        sql.update(
            """
            UPDATE lti_contexts SET lease = ?, leased_until = ?, check_at = ?
            WHERE class_id = ? AND leased_until <= ? AND check_at <= ?""",
            lease.token(),
            end,
            end,
            classId,
            now,
            now);
    return taken == 1 ? Optional.of(lease) : Optional.empty();
  }

  /** False if another node has taken over. */
  public boolean renew(Lease lease) {
    return sql.update(
            "UPDATE lti_contexts SET leased_until = ? WHERE class_id = ? AND lease = ?",
            sql.now() + LEASE.toMillis(),
            lease.classId(),
            lease.token())
        == 1;
  }

  /** A class that was woken in the meantime stays due. */
  public void release(Lease lease, Duration rest) {
    sql.update(
        """
        UPDATE lti_contexts SET leased_until = 0,
          check_at = CASE WHEN check_at = 0 THEN check_at ELSE CAST(? AS BIGINT) END
        WHERE class_id = ? AND lease = ?""",
        sql.now() + rest.toMillis(),
        lease.classId(),
        lease.token());
  }

  private void set(long classId, String columns, Object... values) {
    sql.update(
        "UPDATE lti_contexts SET " + columns + " WHERE class_id = ?",
        Stream.concat(Stream.of(values), Stream.of(classId)).toArray());
  }

  private static LmsCourse course(ResultSet row) throws SQLException {
    long read = row.getLong("roster_read_at");
    return new LmsCourse(
        Classes.classroom(row),
        new LmsCourseId(
            row.getLong("platform_id"), row.getString("deployment"), row.getString("context_id")),
        row.getString("title"),
        new LmsServices(
            row.getString("roster_url"),
            row.getString("columns_url"),
            row.getString("columns_scope")),
        Instant.ofEpochMilli(row.getLong("active_at")),
        Instant.ofEpochMilli(row.getLong("roster_due_at")),
        read == 0 ? null : Instant.ofEpochMilli(read),
        row.getString("roster_problem"),
        Instant.ofEpochMilli(row.getLong("columns_due_at")),
        Instant.ofEpochMilli(row.getLong("seek_until")),
        row.getString("columns_problem"));
  }
}
