package org.lectern.web.store.classes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.database.StoreSql;

/** Who changed which grade, and when. Entries are never edited. */
public record GradeLog(StoreSql sql) {
  private static final int LONGEST_TEXT = 4000;

  /** Call this in the transaction that makes the change. Equal values are no change. */
  public void add(long classId, GradeChange change) {
    if (change.before().equals(change.after())) {
      return;
    }
    sql.update(
        """
        INSERT INTO grade_changes (id, class_id, learner_id, changed_at, author, change_type,
          assignment_title, task_title, old_value, new_value)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
        sql.nextId("grade_changes"),
        classId,
        change.learner(),
        change.at().toEpochMilli(),
        change.author(),
        change.type().name(),
        change.assignment(),
        fitted(change.task()),
        fitted(change.before()),
        fitted(change.after()));
  }

  /** Some entries, newest first. With a learner, only theirs and those for the whole class. */
  public List<GradeChange> of(long classId, @Nullable Long learner, int skipped, int most) {
    return sql.list(
        GradeLog::change,
        """
        SELECT * FROM grade_changes WHERE class_id = ? %s
        ORDER BY id DESC OFFSET %s ROWS FETCH FIRST %s ROWS ONLY"""
            .formatted(
                learner == null ? "" : "AND (learner_id IS NULL OR learner_id = " + learner + ")",
                skipped,
                most),
        classId);
  }

  private static String fitted(String text) {
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT - 1) + "…";
  }

  private static GradeChange change(ResultSet row) throws SQLException {
    return new GradeChange(
        Instant.ofEpochMilli(row.getLong("changed_at")),
        row.getString("author"),
        GradeChange.Type.valueOf(row.getString("change_type")),
        row.getString("assignment_title"),
        (Long) row.getObject("learner_id"),
        row.getString("task_title"),
        row.getString("old_value"),
        row.getString("new_value"));
  }
}
