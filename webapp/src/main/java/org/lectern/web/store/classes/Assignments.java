package org.lectern.web.store.classes;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Extension;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.ScoreOverride;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/** Assignments, and each learner's extensions, overrides and comments. */
public record Assignments(StoreSql sql) {
  private static final SecureRandom RANDOM = new SecureRandom();

  public TaskPools pools() {
    return new TaskPools(sql);
  }

  /** The class's assignments, by deadline. */
  public List<Assignment> of(Classroom room) {
    List<Assignment> found =
        sql.list(
            row ->
                new Assignment(
                    row.getLong("id"),
                    room.id(),
                    row.getString("title"),
                    ClassRowMappers.terms(row, room.zone()),
                    new ArrayList<>()),
            "SELECT * FROM assignments WHERE class_id = ? ORDER BY due_at, id",
            room.id());
    found.forEach(assignment -> assignment.tasks().addAll(tasks(assignment.id())));
    return found;
  }

  public Optional<Assignment> find(Classroom room, long id) {
    return of(room).stream().filter(assignment -> assignment.id() == id).findFirst();
  }

  public Assignment add(
      Classroom room, String title, AssignmentTerms terms, List<AssignedTask> tasks) {
    return sql.inTransaction(
        () -> {
          Assignment added =
              new Assignment(sql.nextId("assignments"), room.id(), title, terms, tasks);
          write(
              """
              INSERT INTO assignments (id, class_id, title, opens_at, due_at, late_days,
                late_percent, attempts, question_attempts, solutions_at)
              VALUES (:id, :class, :title, :opens, :due, :days, :percent, :attempts,
                :questions, :shown)""",
              added);
          sql.update(
              "UPDATE assignments SET draw_seed = ? WHERE id = ?", RANDOM.nextLong(), added.id());
          insertTasks(added);
          return added;
        });
  }

  /** Marks on a task that is taken out are kept, and return with it. */
  public void update(Assignment assignment) {
    sql.useTransaction(
        () -> {
          write(
              """
              UPDATE assignments SET title = :title, opens_at = :opens, due_at = :due,
                late_days = :days, late_percent = :percent, attempts = :attempts,
                question_attempts = :questions, solutions_at = :shown
              WHERE id = :id AND class_id = :class""",
              assignment);
          sql.update("DELETE FROM tasks WHERE assignment_id = ?", assignment.id());
          insertTasks(assignment);
        });
  }

  /** The answers stay, as practice. */
  public void delete(long assignment) {
    sql.useCascade(() -> sql.update("DELETE FROM assignments WHERE id = ?", assignment));
  }

  /** Replaces the learner's extension. {@link Extension#NONE} withdraws it. */
  public void extend(Assignment assignment, long learner, Extension extension) {
    sql.useTransaction(
        () -> {
          Classes.lock(sql, assignment.classId());
          sql.update(
              "DELETE FROM extensions WHERE assignment_id = ? AND learner_id = ?",
              assignment.id(),
              learner);
          if (extension.granted()) {
            sql.update(
                """
                INSERT INTO extensions (assignment_id, learner_id, due_at, extra_attempts)
                VALUES (?, ?, ?, ?)""",
                assignment.id(),
                learner,
                ClassRowMappers.millis(extension.due()),
                extension.extraAttempts());
          }
        });
  }

  /** Replaces the learner's mark on one task. {@link ScoreOverride#NONE} withdraws it. */
  public void mark(Assignment assignment, long learner, Item item, ScoreOverride mark) {
    sql.useTransaction(
        () -> {
          Classes.lock(sql, assignment.classId());
          sql.update(
              "DELETE FROM marks WHERE assignment_id = ? AND learner_id = ? AND "
                  + ItemColumns.MATCH,
              ItemColumns.append(item, assignment.id(), learner));
          if (!mark.equals(ScoreOverride.NONE)) {
            Integer points = mark.points() == null ? null : mark.points().hundredths();
            sql.update(
                """
                INSERT INTO marks (assignment_id, learner_id, points, remark, course_key, item_type, item_id)
                VALUES (?, ?, ?, ?, ?, ?, ?)""",
                ItemColumns.append(item, assignment.id(), learner, points, mark.comment()));
          }
        });
  }

  private void write(String statement, Assignment assignment) {
    AssignmentTerms terms = assignment.terms();
    sql.withHandle(
        handle ->
            handle
                .createUpdate(statement)
                .bind("id", assignment.id())
                .bind("class", assignment.classId())
                .bind("title", assignment.title())
                .bind("opens", terms.opens().toEpochMilli())
                .bind("due", terms.due().toEpochMilli())
                .bind("days", terms.lateDays())
                .bind("percent", terms.latePercent())
                .bind("attempts", terms.attempts())
                .bind("questions", terms.questionAttempts())
                .bind("shown", ClassRowMappers.millis(terms.solutions()))
                .execute());
    new Exams(sql).configure(assignment.id(), terms.exam());
  }

  private void insertTasks(Assignment assignment) {
    int place = 0;
    for (AssignedTask task : assignment.tasks()) {
      sql.update(
          """
          INSERT INTO tasks (assignment_id, place, points, fingerprint, pool_draw, course_key, item_type, item_id)
          VALUES (?, ?, ?, ?, ?, ?, ?, ?)""",
          ItemColumns.append(
              task.item(),
              assignment.id(),
              ++place,
              task.points().hundredths(),
              task.fingerprint(),
              task.draw()));
    }
  }

  private List<AssignedTask> tasks(long assignment) {
    return sql.list(
        row ->
            new AssignedTask(
                    ItemColumns.read(row),
                    new Points(row.getInt("points")),
                    row.getString("fingerprint"))
                .inPool(row.getInt("pool_draw")),
        "SELECT * FROM tasks WHERE assignment_id = ? ORDER BY place",
        assignment);
  }
}
