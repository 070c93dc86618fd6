package org.lectern.web.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lectern.grader.course.Course;
import org.lectern.web.store.classes.Exams;
import org.lectern.web.store.classes.KeptWork;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;
import org.lectern.web.store.work.Answer;

/** Moves, exports or deletes all that belongs to one learner. */
public record LearnerData(StoreSql sql) {

  /** Gives a guest's progress to an account. The guest is deleted. */
  public void move(long guest, long account) {
    sql.useCascade(
        () -> {
          Learners.lock(sql, guest);
          Learners.lock(sql, account);
          // The guest's bookmarks are newer, so they must win over the account's.
          Learners.moveRows(sql, "bookmarks", List.of("course_key"), account, guest);
          new Learners(sql).passOnSeed(guest, account);
          PersonalDataTable.ALL.forEach(table -> table.move(sql, guest, account));
          sql.update("DELETE FROM learners WHERE id = ?", guest);
        });
  }

  /**
   * Each class keeps its record of assigned work, and the rest goes. Returns false, and deletes
   * nothing, for the only instructor of a class.
   */
  public boolean delete(long learner) {
    return sql.inCascade(
        () -> {
          if (teachesAlone(learner)) {
            return false;
          }
          new KeptWork(sql).leave(learner);
          // The one column that names a learner without a foreign key.
          sql.update("DELETE FROM links WHERE issued_by = ?", learner);
          sql.update("DELETE FROM learners WHERE id = ?", learner);
          return true;
        });
  }

  private boolean teachesAlone(long learner) {
    return sql.exists(
        """
        SELECT class_id FROM members WHERE member_role = 'INSTRUCTOR'
        GROUP BY class_id HAVING COUNT(*) = 1 AND MAX(learner_id) = ?""",
        learner);
  }

  /** The ids of the learner's answers, oldest first. */
  public List<Long> answers(long learner) {
    return sql.list(Long.class, "SELECT id FROM answers WHERE learner_id = ? ORDER BY id", learner);
  }

  /** The learner's rows, by table. Answers are left out, since a verdict may be withheld. */
  public JsonObject export(long learner) {
    JsonObject tables = new JsonObject();
    JsonArray own =
        rows(
            """
            SELECT created_at, active_at, lesson_id AS last_lesson
            FROM learners LEFT JOIN bookmarks ON learner_id = id AND course_key = '%s' WHERE id = ?"""
                .formatted(Course.DEFAULT_KEY),
            learner);
    tables.add("learner", own.get(0));
    for (PersonalDataTable table : PersonalDataTable.ALL) {
      if (table.export() != null) {
        tables.add(table.table(), rows(table.export() + " WHERE learner_id = ?", learner));
      }
    }
    tables.add(
        "answers_for_assignments",
        rows(
            "SELECT id AS answer, assignment_id FROM answers WHERE learner_id = ? AND assignment_id >= 0",
            learner));
    String released =
        " x JOIN answers a ON a.id = x.answer_id JOIN mark_releases r ON r.assignment_id = x.assignment_id"
            + " JOIN assignments s ON s.id = x.assignment_id WHERE a.learner_id = ? AND (s.exam_feedback IS NULL OR s.exam_released_at IS NOT NULL)";
    tables.add(
        "hand_marks",
        rowsOutsideExams(
            "SELECT x.assignment_id, answer_id, detail, x.changed_at FROM hand_marks" + released,
            learner));
    tables.add(
        "second_looks",
        rowsOutsideExams(
            "SELECT x.assignment_id, answer_id, reason, asked_at, reply, replied_at FROM second_looks"
                + released,
            learner));
    return tables;
  }

  /** A comment on an earlier answer could give away a task that is in an exam now. */
  private JsonArray rowsOutsideExams(String query, long learner) {
    Set<Long> closed = new Exams(sql).answersToHeldTasks(learner);
    JsonArray rows = rows(query, learner);
    rows.asList()
        .removeIf(row -> closed.contains(row.getAsJsonObject().get("answer_id").getAsLong()));
    return rows;
  }

  private JsonArray rows(String query, long learner) {
    JsonArray rows = new JsonArray();
    sql.list(LearnerData::row, query, learner).forEach(rows::add);
    return rows;
  }

  private static JsonObject row(ResultSet row) throws SQLException {
    JsonObject json = new JsonObject();
    ResultSetMetaData columns = row.getMetaData();
    for (int i = 1; i <= columns.getColumnCount(); i++) {
      String name = columns.getColumnLabel(i).toLowerCase(Locale.ROOT);
      Object value = columns.getColumnType(i) == Types.CLOB ? row.getString(i) : row.getObject(i);
      if (name.endsWith("_at") && value instanceof Long millis) {
        json.addProperty(name, Instant.ofEpochMilli(millis).toString());
      } else if (!name.equals("learner_id")) {
        json.add(name, Answer.JSON.toJsonTree(value));
      }
    }
    return json;
  }
}
