package org.lectern.web.store.classes;

import java.sql.ResultSetMetaData;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Accounts;
import org.lectern.web.store.people.Learners;

/**
 * What a class keeps of a deleted account: the answers to its tasks, and what instructors entered.
 * Each class gets a record of its own, so that no class can give away another's.
 */
public record KeptWork(StoreSql sql) {
  private static final String ASSIGNMENTS =
      "assignment_id IN (SELECT id FROM assignments WHERE class_id = ?)";

  private static final String REGRADES =
      "regrade_id IN (SELECT id FROM regrades WHERE class_id = ?)";

  /** A table whose rows belong to a learner and a class, which {@code ofClass} picks. */
  private record ClassTable(String name, String ofClass, List<String> key) {}

  private static final List<ClassTable> CLASS_TABLES =
      List.of(
          new ClassTable(
              "drawn_tasks",
              ASSIGNMENTS,
              List.of("assignment_id", "course_key", "item_type", "item_id")),
          new ClassTable("lti_members", "class_id = ?", List.of("class_id")),
          new ClassTable("extensions", ASSIGNMENTS, List.of("assignment_id")),
          new ClassTable("exam_sittings", ASSIGNMENTS, List.of("assignment_id")),
          new ClassTable(
              "exam_drafts",
              ASSIGNMENTS,
              List.of("assignment_id", "course_key", "item_type", "item_id")),
          new ClassTable(
              "marks", ASSIGNMENTS, List.of("assignment_id", "course_key", "item_type", "item_id")),
          new ClassTable("grade_changes", "class_id = ?", List.of("id")),
          new ClassTable("regrade_moves", REGRADES, List.of("regrade_id", "place")));

  /** Call this in the transaction that deletes the learner, before it does. */
  public void leave(long learner) {
    Learners.lock(sql, learner);
    Account account = new Accounts(sql).find(learner).orElse(null);
    if (account == null) {
      return;
    }
    List<Long> classes =
        sql.list(
            Long.class,
            "SELECT class_id FROM members WHERE learner_id = ? AND member_role IN ('LEARNER', 'REMOVED')",
            learner);
    // Found before any is moved, as two classes may have set the same task.
    List<List<Long>> answers = classes.stream().map(id -> answers(id, learner)).toList();
    Set<Long> moved = new HashSet<>();
    for (int i = 0; i < classes.size(); i++) {
      long record = new Learners(sql).add();
      for (long answer : answers.get(i)) {
        if (moved.add(answer)) {
          sql.update("UPDATE answers SET learner_id = ? WHERE id = ?", record, answer);
        } else {
          copyAnswer(classes.get(i), answer, record);
        }
      }
      int rows = answers.get(i).size() + keepTheRest(classes.get(i), learner, record);
      seat(classes.get(i), account, record, rows > 0);
    }
  }

  /** Gives all of a record's work to an account. */
  static void handOver(StoreSql sql, long record, long account) {
    HandMarks.followMerge(sql, record, account);
    // An answer that two classes kept comes back once, or it would use two attempts.
    Learners.moveRows(
        sql,
        "answers",
        List.of("course_key", "item_type", "item_id", "received_at"),
        record,
        account);
    Learners.moveRows(
        sql, "solutions_shown", List.of("course_key", "exercise_id"), record, account);
    CLASS_TABLES.forEach(
        table -> Learners.moveRows(sql, table.name(), table.key(), record, account));
  }

  private List<Long> answers(long classId, long learner) {
    return sql.list(
        Long.class,
        """
        SELECT id FROM answers a WHERE learner_id = ? AND EXISTS (
          SELECT 1 FROM tasks t WHERE t.course_key = a.course_key
            AND t.item_type = a.item_type AND t.item_id = a.item_id AND %s)
        ORDER BY id"""
            .formatted(ASSIGNMENTS),
        learner,
        classId);
  }

  private void copyAnswer(long classId, long answer, long record) {
    long copy = sql.nextId("answers");
    copy("answers", Map.of("id", copy, "learner_id", record), "id = ?", answer);
    for (String table : List.of("verdicts", "class_verdicts", "numbered_responses")) {
      copy(table, Map.of("answer_id", copy), "answer_id = ?", answer);
    }
    HandMarks.follow(sql, classId, answer, copy);
    sql.update(
        "UPDATE regrade_answers SET answer_id = ? WHERE answer_id = ? AND " + REGRADES,
        copy,
        answer,
        classId);
  }

  /** Keeps all but the answers. Returns the number of rows that it kept. */
  private int keepTheRest(long classId, long learner, long record) {
    int rows =
        copy(
            "solutions_shown",
            Map.of("learner_id", record),
            """
            learner_id = ? AND EXISTS (SELECT 1 FROM tasks t WHERE t.course_key = solutions_shown.course_key
              AND item_type = 'EXERCISE' AND item_id = exercise_id AND %s)"""
                .formatted(ASSIGNMENTS),
            learner,
            classId);
    for (ClassTable table : CLASS_TABLES) {
      rows +=
          sql.update(
              "UPDATE %s SET learner_id = ? WHERE learner_id = ? AND %s"
                  .formatted(table.name(), table.ofClass()),
              record,
              learner,
              classId);
    }
    return rows;
  }

  /** Without work, only a row of the roster stays, as it was imported. */
  private void seat(long classId, Account account, long record, boolean worked) {
    Member member = new Members(sql).find(classId, account.id()).orElseThrow();
    if (!worked && member.listing() != Member.Listing.ON_ROSTER) {
      sql.update("DELETE FROM learners WHERE id = ?", record);
      return;
    }
    sql.update(
        """
        UPDATE members SET learner_id = ?, roster_name = ?, deleted_email = ?
        WHERE class_id = ? AND learner_id = ?""",
        record,
        member.name(),
        worked ? account.email() : "",
        classId,
        account.id());
  }

  /** Copies rows with all their columns, but with the given ids. */
  private int copy(String table, Map<String, Long> ids, String where, Object... values) {
    List<String> columns =
        sql.withHandle(
            handle ->
                handle
                    .select("SELECT * FROM " + table + " WHERE 1 = 0")
                    .scanResultSet(
                        (rows, context) -> {
                          ResultSetMetaData described = rows.get().getMetaData();
                          List<String> names = new ArrayList<>();
                          for (int i = 1; i <= described.getColumnCount(); i++) {
                            names.add(described.getColumnName(i).toLowerCase(Locale.ROOT));
                          }
                          context.close();
                          return names;
                        }));
    List<String> cells =
        columns.stream().map(name -> ids.containsKey(name) ? "" + ids.get(name) : name).toList();
    return sql.update(
        "INSERT INTO %s SELECT %s FROM %s WHERE %s"
            .formatted(table, String.join(", ", cells), table, where),
        values);
  }
}
