package org.lectern.web.store.classes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/** Learners' requests to look at a mark again, and the replies. */
public record SecondLooks(StoreSql sql) {
  private static final String SELECT =
      """
      SELECT l.*, a.learner_id, a.course_key, a.item_type, a.item_id FROM second_looks l
        JOIN answers a ON a.id = l.answer_id JOIN assignments s ON s.id = l.assignment_id
      """;

  /** One request. Its reply is empty while it is open. */
  public record SecondLook(
      long id,
      long assignment,
      long answer,
      long learner,
      Item item,
      String reason,
      Instant askedAt,
      String reply) {
    public boolean open() {
      return reply.isEmpty();
    }
  }

  /** Oldest first. */
  public List<SecondLook> ofClass(long classId) {
    return sql.list(SecondLooks::read, SELECT + "WHERE s.class_id = ? ORDER BY l.id", classId);
  }

  /** Oldest first. */
  public List<SecondLook> ofAnswer(long assignment, long answer) {
    return sql.list(
        SecondLooks::read,
        SELECT + "WHERE s.id = ? AND l.answer_id = ? ORDER BY l.id",
        assignment,
        answer);
  }

  /** False if the answer has another request that is still open. */
  public boolean ask(Assignment assignment, long answer, String reason) {
    return sql.inTransaction(
        () -> {
          Classes.lock(sql, assignment.classId());
          Optional<SecondLook> open =
              ofAnswer(assignment.id(), answer).stream().filter(SecondLook::open).findAny();
          if (open.isEmpty()) {
            sql.update(
                "INSERT INTO second_looks (id, assignment_id, answer_id, reason, asked_at, reply) VALUES (?, ?, ?, ?, ?, '')",
                sql.nextId("second_looks"),
                assignment.id(),
                answer,
                reason,
                sql.now());
          }
          return open.map(look -> look.reason().equals(reason)).orElse(true);
        });
  }

  /** False if its reply is no longer the one that was {@code seen}. */
  public boolean reply(long id, long by, String seen, String reply) {
    return sql.update(
            "UPDATE second_looks SET reply = ?, replied_by = ?, replied_at = ? WHERE id = ? AND (reply = ? OR reply = ?)",
            reply,
            by,
            sql.now(),
            id,
            seen,
            reply)
        == 1;
  }

  private static SecondLook read(ResultSet row) throws SQLException {
    return new SecondLook(
        row.getLong("id"),
        row.getLong("assignment_id"),
        row.getLong("answer_id"),
        row.getLong("learner_id"),
        ItemColumns.read(row),
        row.getString("reason"),
        Instant.ofEpochMilli(row.getLong("asked_at")),
        row.getString("reply"));
  }
}
