package org.lectern.web.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/**
 * A table with a learner's data, and how to move and export its rows. A cascade deletes them with
 * the learner. A test compares this list with the schema.
 *
 * @param key for rows that move from a guest to an account, the columns that with {@code
 *     learner_id} identify a row; null for rows that do not move
 * @param export the query for the export, or null if the rows are exported another way
 */
record PersonalDataTable(String table, @Nullable List<String> key, @Nullable String export) {

  static final List<PersonalDataTable> ALL =
      List.of(
          new PersonalDataTable("answers", List.of("id"), null),
          moving("hints", "course_key", "exercise_id"),
          moving("solutions_shown", "course_key", "exercise_id"),
          moving("reviews", "course_key", "question_id"),
          // Without the values, which may hold the key of a question that is assigned now.
          new PersonalDataTable(
              "chosen_variants",
              List.of("course_key", "item_type", "item_id"),
              "SELECT course_key, item_type, item_id, chosen_at FROM chosen_variants"),
          staying(
              "drawn_tasks",
              "SELECT title, course_key, item_type, item_id FROM drawn_tasks JOIN assignments ON id = assignment_id"),
          moving("bookmarks", "course_key"),
          moving("consoles", "kind"),
          moving("console_history", "id"),
          moving("try_it_sites", "course_key", "setting"),
          staying("accounts", "SELECT name, email, account_role FROM accounts"),
          staying(
              "external_identities", "SELECT issuer, subject, created_at FROM external_identities"),
          staying(
              "lti_members",
              "SELECT name AS class_name, subject, lms_role, launched_at FROM lti_members JOIN classes ON id = class_id"),
          staying(
              "lti_grades",
              "SELECT title, points / 100.0 AS points, possible / 100.0 AS possible, stamped_at FROM lti_grades JOIN lti_columns c ON c.id = column_id JOIN assignments s ON s.id = c.assignment_id"),
          staying("sessions", "SELECT created_at, expires_at FROM sessions"),
          staying("api_tokens", "SELECT name, created_at, used_at FROM api_tokens"),
          staying(
              "held_answers",
              "SELECT course_key, item_type, item_id, body, has_paths, received_at, assignment_id FROM held_answers"),
          // Without the values, which may be marks that are not released yet.
          staying(
              "grade_changes",
              "SELECT changed_at, change_type, assignment_title FROM grade_changes"),
          staying(
              "exam_sittings",
              "SELECT title, started_at, finished_at, extra_minutes, reopened_end_at FROM exam_sittings JOIN assignments ON id = assignment_id"),
          staying(
              "exam_drafts",
              "SELECT assignment_id, course_key, item_type, item_id, files, saved_at FROM exam_drafts"),
          staying("links", "SELECT purpose, expires_at FROM links"),
          staying(
              "members",
              "SELECT name AS class_name, member_role, roster_name, roster_email, roster_username, section_name, student_id FROM members JOIN classes ON id = class_id"),
          staying(
              "extensions",
              "SELECT title, e.due_at, extra_attempts FROM extensions e JOIN assignments ON id = assignment_id"),
          staying(
              "regrade_moves",
              // These points include hand marks, so they wait for the release.
              """
SELECT assignment_title, course_key, item_type, item_id, points_before / 100.0 AS points_before, points_after / 100.0 AS points_after
FROM (SELECT * FROM regrade_moves WHERE (assignment_id IN (SELECT assignment_id FROM mark_releases)
  OR assignment_id NOT IN (SELECT assignment_id FROM hand_marks))
  AND assignment_id NOT IN (SELECT id FROM assignments WHERE exam_feedback IS NOT NULL AND exam_released_at IS NULL)) shown"""),
          staying(
              "marks",
              "SELECT title, course_key, item_type, item_id, points / 100.0 AS points, remark FROM marks JOIN assignments ON id = assignment_id AND (exam_feedback IS NULL OR exam_released_at IS NOT NULL)"));

  private static PersonalDataTable moving(String table, String... key) {
    return new PersonalDataTable(table, List.of(key), "SELECT * FROM " + table);
  }

  private static PersonalDataTable staying(String table, String export) {
    return new PersonalDataTable(table, null, export);
  }

  /** Where both have a row of one key, the account's row is kept. */
  void move(StoreSql sql, long guest, long account) {
    if (key != null) {
      Learners.moveRows(sql, table, key, guest, account);
    }
  }
}
