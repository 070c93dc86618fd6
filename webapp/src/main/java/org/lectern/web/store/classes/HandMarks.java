package org.lectern.web.store.classes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.scoring.HandMark;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Rubric;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/** Rubrics, the marks that are given by hand, and their release. */
public record HandMarks(StoreSql sql) {
  private static final String OF_TASK = " WHERE assignment_id = ? AND " + ItemColumns.MATCH;
  private static final String OF_ANSWER = " WHERE assignment_id = ? AND answer_id = ?";

  /** A mark, with who saved it last and when. */
  public record SavedMark(HandMark mark, int version, long by, Instant at) {}

  /**
   * Makes and logs every change to marks. The class's row is locked, so markers on any node take
   * turns.
   *
   * @param by the id of the person who makes the change
   * @return false, with nothing changed, if it would replace something that they have not seen
   */
  public boolean apply(Assignment assignment, long by, MarkChange change) {
    return sql.inTransaction(
        () -> {
          Classes.lock(sql, assignment.classId());
          MarkLog log = new MarkLog(sql, assignment, by);
          if (change instanceof MarkChange.MarkAnswers marks) {
            return mark(assignment.id(), by, marks, log);
          }
          if (change instanceof MarkChange.SetRubric set) {
            return setRubric(assignment.id(), by, set, log);
          }
          boolean shown = ((MarkChange.Release) change).shown();
          log.release(released(assignment.id()), shown);
          sql.update("DELETE FROM mark_releases WHERE assignment_id = ?", assignment.id());
          if (shown) {
            sql.update(
                "INSERT INTO mark_releases VALUES (?, ?, ?)", assignment.id(), by, sql.now());
          }
          return true;
        });
  }

  public boolean released(long assignment) {
    return sql.exists("SELECT 1 FROM mark_releases WHERE assignment_id = ?", assignment);
  }

  public Rubric rubric(long assignment, Item item) {
    return sql.find(
            HandMarks::readRubric,
            "SELECT * FROM rubrics" + OF_TASK,
            ItemColumns.append(item, assignment))
        .orElse(Rubric.NONE);
  }

  public Optional<SavedMark> find(long assignment, long answer) {
    return sql.find(
        row ->
            new SavedMark(
                readMark(row),
                row.getInt("version"),
                row.getLong("changed_by"),
                Instant.ofEpochMilli(row.getLong("changed_at"))),
        "SELECT * FROM hand_marks" + OF_ANSWER,
        assignment,
        answer);
  }

  /** Makes the marks and second looks that one class has on an answer follow it to its copy. */
  static void follow(StoreSql sql, long classId, long answer, long copy) {
    for (String table : List.of("hand_marks", "second_looks")) {
      sql.update(
          """
          UPDATE %s SET answer_id = ? WHERE answer_id = ?
            AND assignment_id IN (SELECT id FROM assignments WHERE class_id = ?)"""
              .formatted(table),
          copy,
          answer,
          classId);
    }
  }

  /** Before a record's answers join an account's: one that the account has too leaves its marks. */
  static void followMerge(StoreSql sql, long record, long account) {
    record Twin(long classId, long answer, long own) {}
    sql.list(
            row -> new Twin(row.getLong(1), row.getLong(2), row.getLong(3)),
            """
            SELECT m.class_id, a.id, o.id FROM answers a
              JOIN members m ON m.learner_id = a.learner_id
              JOIN answers o ON o.course_key = a.course_key AND o.item_type = a.item_type
                AND o.item_id = a.item_id AND o.received_at = a.received_at
            WHERE a.learner_id = ? AND o.learner_id = ?""",
            record,
            account)
        .forEach(twin -> follow(sql, twin.classId(), twin.answer(), twin.own()));
  }

  private boolean mark(long assignment, long by, MarkChange.MarkAnswers marks, MarkLog log) {
    List<MarkChange.Edit> changes = new ArrayList<>();
    for (MarkChange.Edit edit : marks.edits()) {
      SavedMark saved = find(assignment, edit.answer()).orElse(null);
      // A form that is sent twice says nothing new, and is no conflict.
      if (saved == null || !saved.mark().equals(edit.mark())) {
        if (edit.seen() != (saved == null ? 0 : saved.version())) {
          return false;
        }
        changes.add(edit);
      }
    }
    Rubric rubric = rubric(assignment, marks.item());
    for (MarkChange.Edit edit : changes) {
      log.mark(marks.title(), rubric, find(assignment, edit.answer()).map(SavedMark::mark), edit);
      sql.update(
          edit.seen() == 0
              ? "INSERT INTO hand_marks (detail, version, changed_by, changed_at, assignment_id, answer_id) VALUES (?, ?, ?, ?, ?, ?)"
              : "UPDATE hand_marks SET detail = ?, version = ?, changed_by = ?, changed_at = ?"
                  + OF_ANSWER,
          Answer.JSON.toJson(edit.mark()),
          edit.seen() + 1,
          by,
          sql.now(),
          assignment,
          edit.answer());
    }
    return true;
  }

  private boolean setRubric(long assignment, long by, MarkChange.SetRubric set, MarkLog log) {
    Item item = set.item();
    Rubric rubric = set.rubric();
    Rubric saved = rubric(assignment, item);
    if (saved.version() != rubric.version()) {
      return saved.equals(
          new Rubric(rubric.byHand(), rubric.fromFull(), rubric.items(), saved.version()));
    }
    log.rubric(set.title(), saved, rubric);
    sql.update(
        rubric.version() == 0
            ? "INSERT INTO rubrics (hand_points, from_full, items, version, changed_by, changed_at, assignment_id, "
                + ItemColumns.NAMES
                + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"
            : "UPDATE rubrics SET hand_points = ?, from_full = ?, items = ?, version = ?, changed_by = ?, changed_at = ?"
                + OF_TASK,
        ItemColumns.append(
            item,
            rubric.byHand() == null ? null : rubric.byHand().hundredths(),
            rubric.fromFull(),
            Answer.JSON.toJson(rubric.items()),
            rubric.version() + 1,
            by,
            sql.now(),
            assignment));
    return true;
  }

  static Rubric readRubric(ResultSet row) throws SQLException {
    Integer byHand = (Integer) row.getObject("hand_points");
    return new Rubric(
        byHand == null ? null : new Points(byHand),
        row.getBoolean("from_full"),
        List.of(Answer.JSON.fromJson(row.getString("items"), Rubric.Criterion[].class)),
        row.getInt("version"));
  }

  static HandMark readMark(ResultSet row) throws SQLException {
    return Answer.JSON.fromJson(row.getString("detail"), HandMark.class);
  }
}
