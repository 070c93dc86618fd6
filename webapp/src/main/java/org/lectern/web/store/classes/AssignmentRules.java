package org.lectern.web.store.classes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Accounts;
import org.lectern.web.store.scoring.AssignmentAccess;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.scoring.AttemptLog;
import org.lectern.web.store.scoring.ExamAdmission;
import org.lectern.web.store.scoring.Extension;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/**
 * Finds the assignments that contain an item, for {@link AssignmentAccess} to apply their rules.
 */
public record AssignmentRules(StoreSql sql) {
  /** The id for a visitor who is not a learner yet. */
  public static final long NOBODY = 0;

  private record OpenedTask(long assignment, Item item, boolean onlyIfDrawn) {}

  private record Assigned(long assignment, AssignmentTerms terms, boolean own, boolean assisted) {}

  /**
   * Throws {@link org.lectern.web.store.scoring.AnswerRefusedException} unless the learner may
   * answer now. The transaction that is about to store the answer calls this, with the learner's
   * row locked.
   *
   * @see AssignmentAccess#admit
   */
  public @Nullable Long admit(long learner, Item item, @Nullable Long page, Instant now) {
    AssignmentAccess access = claims(learner, item);
    Long meant =
        access.admit(
            now,
            page,
            (assignment, terms) ->
                asJudgedIn(assignment, learner, attempts(learner, item).in(assignment, terms)));
    if (meant != null && item.type() == Item.Type.QUESTION) {
      ExamAdmission.requireKeyUnseen(
          Objects.requireNonNull(access.own().get(meant)), sql.clock().instant());
    }
    return meant;
  }

  /** Until when the solution, explanation or key is kept from the learner; empty if it is not. */
  public Optional<Instant> hiddenUntil(long learner, Item item) {
    return claims(learner, item).embargo(sql.clock().instant()).map(AssignmentTerms::solutionsAt);
  }

  /**
   * The ids of the exercises in those of the learner's assignments that have opened, and in all
   * that they assist with. An exam closes its own, to every assignment, unless it is running.
   */
  public Set<String> openedExercises(long learner, String course) {
    Set<String> opened =
        new HashSet<>(
            sql.stream(
                    row ->
                        new OpenedTask(
                            row.getLong("id"),
                            ItemColumns.read(row),
                            row.getInt("pool_draw") > 0
                                && Member.Seat.LEARNER.name().equals(row.getString("member_role"))),
                    """
            SELECT s.id, m.member_role, t.pool_draw, t.course_key, t.item_type, t.item_id FROM members m
              JOIN assignments s ON s.class_id = m.class_id
              JOIN tasks t ON t.assignment_id = s.id
            WHERE m.learner_id = ?
              AND (m.member_role = 'ASSISTANT' OR m.member_role = 'LEARNER' AND s.opens_at <= ?
                OR m.member_role = 'INSTRUCTOR' AND EXISTS (SELECT 1 FROM lti_members l
                  WHERE l.class_id = m.class_id AND l.learner_id = m.learner_id AND l.lms_role = 'INSTRUCTOR'))
              AND t.course_key = ? AND t.item_type = 'EXERCISE'""",
                    learner,
                    sql.now(),
                    course)
                .filter(
                    task ->
                        !task.onlyIfDrawn()
                            || new TaskPools(sql)
                                .drawn(task.assignment(), learner)
                                .contains(task.item()))
                .map(task -> task.item().id())
                .toList());
    exams()
        .holding(learner)
        .forEach(
            (item, hold) -> {
              if (!hold.running()
                  && item.type() == Item.Type.EXERCISE
                  && item.course().equals(course)) {
                opened.remove(item.id());
              }
            });
    return opened;
  }

  public Exams exams() {
    return new Exams(sql);
  }

  /** Whether an exam keeps the item's hints from the learner now. */
  public boolean heldByExam(long learner, Item item) {
    return claims(learner, item).heldByExam(sql.clock().instant());
  }

  public AssignmentAccess claims(long learner, Item item) {
    List<Assigned> assigned =
        sql.list(
            row ->
                new Assigned(
                    row.getLong("id"),
                    item.under(ClassRowMappers.terms(row, ZoneId.of(row.getString("time_zone"))))
                        .with(ClassRowMappers.extension(row))
                        .with(ClassRowMappers.sitting(row)),
                    Member.Seat.LEARNER.name().equals(row.getString("member_role")),
                    Member.Seat.ASSISTANT.name().equals(row.getString("member_role"))
                        || teachesThroughLms(row)),
            """
            SELECT s.*, c.time_zone, m.member_role, l.lms_role, e.due_at AS extended_to, e.extra_attempts,
              x.started_at, x.finished_at, x.extra_minutes, x.reopened_end_at
            FROM tasks t
              JOIN assignments s ON s.id = t.assignment_id
              JOIN classes c ON c.id = s.class_id
              LEFT JOIN members m ON m.class_id = c.id AND m.learner_id = ?
              LEFT JOIN lti_members l ON l.class_id = c.id AND l.learner_id = m.learner_id
              LEFT JOIN extensions e ON e.assignment_id = s.id AND e.learner_id = m.learner_id
            LEFT JOIN exam_sittings x ON x.assignment_id = s.id AND x.learner_id = m.learner_id
            WHERE t.course_key = ? AND t.item_type = ? AND t.item_id = ?""",
            ItemColumns.append(item, learner));
    Map<Long, AssignmentTerms> own =
        assigned.stream()
            .filter(Assigned::own)
            .collect(Collectors.toMap(Assigned::assignment, Assigned::terms));
    List<AssignmentTerms> others = new ArrayList<>();
    if (own.isEmpty()
        && !assigned.isEmpty()
        && assigned.stream().noneMatch(Assigned::assisted)
        && !isInstructor(learner)) {
      assigned.forEach(each -> others.add(each.terms().with(longest(each.assignment()))));
    }
    return new AssignmentAccess(own, others, !others.isEmpty() && !isInAClass(learner));
  }

  /** Like an assistant, such an instructor sees the solutions of their own class's tasks only. */
  private static boolean teachesThroughLms(ResultSet row) throws SQLException {
    String instructor = Member.Seat.INSTRUCTOR.name();
    return instructor.equals(row.getString("member_role"))
        && instructor.equals(row.getString("lms_role"));
  }

  private boolean isInAClass(long learner) {
    return sql.exists(
        "SELECT 1 FROM members WHERE learner_id = ? AND member_role = 'LEARNER'", learner);
  }

  public boolean isInstructor(long learner) {
    return new Accounts(sql).find(learner).filter(Account::instructor).isPresent();
  }

  /** A removed learner's extension is kept for their return, but has no effect until then. */
  private Extension longest(long assignment) {
    return sql.find(
            row -> new Extension(ClassRowMappers.moment(row, "latest"), 0),
            """
            SELECT MAX(e.due_at) AS latest FROM extensions e
              JOIN assignments s ON s.id = e.assignment_id
              JOIN members m ON m.class_id = s.class_id AND m.learner_id = e.learner_id
            WHERE e.assignment_id = ? AND m.member_role = 'LEARNER'""",
            assignment)
        .orElseThrow();
  }

  /** Another class's regrade neither uses an attempt nor gives one back. */
  private List<Attempt> asJudgedIn(long assignment, long learner, List<Attempt> attempts) {
    return sql.find(Long.class, "SELECT class_id FROM assignments WHERE id = ?", assignment)
        .map(classId -> ClassVerdicts.ofLearner(sql, learner).in(classId, attempts))
        .orElse(attempts);
  }

  private AttemptLog attempts(long learner, Item item) {
    String query =
        "SELECT " + ClassRowMappers.LOGGED + " FROM answers a WHERE a.learner_id = ? AND ";
    return new AttemptLog(
        sql.list(
            ClassRowMappers::line, query + ItemColumns.MATCH, ItemColumns.append(item, learner)));
  }
}
