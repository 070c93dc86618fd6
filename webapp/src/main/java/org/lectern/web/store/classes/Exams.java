package org.lectern.web.store.classes;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Status;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.scoring.ExamSettings;
import org.lectern.web.store.scoring.ExamTerms;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;
import org.lectern.web.store.work.Progress;

/** Which exams bind a learner and what they allow, and the release of an exam's results. */
public record Exams(StoreSql sql) {
  /** Where two exams hold a task, one that is running comes first. */
  private static final Comparator<ExamHold> RUNNING_FIRST =
      Comparator.comparing((ExamHold hold) -> !hold.running()).thenComparing(ExamHold::assignment);

  /** The exam that holds this task for the learner, if any does. */
  public Optional<ExamHold> holding(long learner, Item item) {
    return of(learner).stream().filter(hold -> has(hold.assignment(), item)).findFirst();
  }

  /** Every task that an exam holds for the learner. */
  public Map<Item, ExamHold> holding(long learner) {
    Map<Item, ExamHold> held = new HashMap<>();
    for (ExamHold hold : of(learner)) {
      sql.list(ItemColumns::read, "SELECT * FROM tasks WHERE assignment_id = ?", hold.assignment())
          .forEach(item -> held.putIfAbsent(item, hold));
    }
    return held;
  }

  /** The learner's exams that have opened and are not yet released. */
  public List<ExamHold> of(long learner) {
    Instant now = Instant.ofEpochMilli(sql.now());
    return withAnyStage(learner, now).stream()
        .filter(hold -> hold.stage().holdsTasks())
        .sorted(RUNNING_FIRST)
        .toList();
  }

  /** One of the learner's exams, whatever its stage. */
  public Optional<ExamHold> find(long learner, long assignment, Instant now) {
    return withAnyStage(learner, now).stream()
        .filter(hold -> hold.assignment() == assignment)
        .findFirst();
  }

  public boolean has(long assignment, Item item) {
    return sql.exists(
        "SELECT 1 FROM tasks WHERE assignment_id = ? AND " + ItemColumns.MATCH,
        ItemColumns.append(item, assignment));
  }

  /** While an exam holds a task, only the answers to that exam are open, and only while it runs. */
  public AnswerDisclosure disclosure(Answer answer) {
    ExamHold hold = holding(answer.learner(), answer.item()).orElse(null);
    if (hold == null) {
      return AnswerDisclosure.ALL;
    }
    if (!hold.running()
        || !sql.exists(
            "SELECT 1 FROM answers WHERE id = ? AND assignment_id = ?",
            answer.id(),
            hold.assignment())) {
      return AnswerDisclosure.CLOSED;
    }
    return switch (hold.feedback()) {
      case ALL -> AnswerDisclosure.ALL;
      case RIGHT_OR_WRONG -> AnswerDisclosure.RIGHT_OR_WRONG;
      case NOTHING -> AnswerDisclosure.NO_VERDICT;
    };
  }

  /** The ids of the learner's answers to the tasks that their exams hold. */
  public Set<Long> answersToHeldTasks(long learner) {
    Set<Long> ids = new HashSet<>();
    for (Item item : holding(learner).keySet()) {
      ids.addAll(
          sql.list(
              Long.class,
              "SELECT id FROM answers WHERE learner_id = ? AND " + ItemColumns.MATCH,
              ItemColumns.append(item, learner)));
    }
    return ids;
  }

  /** The progress without what the learner's exams keep from them. */
  public Progress visible(long learner, Progress whole) {
    Map<Item, ExamHold> held = holding(learner);
    if (held.isEmpty()) {
      return whole;
    }
    Set<Item> solved = new HashSet<>(whole.solved());
    Map<Item, Long> latest = new HashMap<>(whole.latestAnswers());
    solved.removeAll(held.keySet());
    latest.keySet().removeAll(held.keySet());
    sql.list(
            row -> Map.entry(ItemColumns.read(row), ClassRowMappers.line(row)),
            "SELECT "
                + ItemColumns.NAMES
                + ", "
                + ClassRowMappers.LOGGED
                + " FROM answers a WHERE a.learner_id = ?",
            learner)
        .forEach(
            sent -> {
              ExamHold hold = held.get(sent.getKey());
              Attempt attempt = sent.getValue().attempt();
              if (hold != null
                  && hold.running()
                  && Objects.equals(sent.getValue().assignment(), hold.assignment())) {
                latest.merge(sent.getKey(), attempt.answer(), Math::max);
                if (attempt.status() == Status.CORRECT && !hold.exam().tellsNothing()) {
                  solved.add(sent.getKey());
                }
              }
            });
    return new Progress(solved, latest);
  }

  /** A learner who can still start sees nothing before their own time is over. */
  public void release(long assignment) {
    sql.update(
        "UPDATE assignments SET exam_released_at = ? WHERE id = ? AND exam_released_at IS NULL",
        sql.now(),
        assignment);
  }

  /** Also removes the date, which would release the results again. */
  public void withdrawRelease(long assignment) {
    sql.update(
        "UPDATE assignments SET exam_released_at = NULL, solutions_at = NULL WHERE id = ?",
        assignment);
  }

  /** Releases each exam whose date for solutions has come, once nobody is writing it. */
  public void releaseDue() {
    sql.stream(
            row -> row.getLong("id"),
            "SELECT id FROM assignments WHERE exam_feedback IS NOT NULL AND exam_released_at IS NULL AND solutions_at <= ?",
            sql.now())
        .filter(this::isFinished)
        .forEach(this::release);
  }

  /** Whether nobody is writing, and nobody can start except by an extension. */
  public boolean isFinished(long assignment) {
    Instant now = Instant.ofEpochMilli(sql.now());
    Instant due =
        Instant.ofEpochMilli(
            sql.one(Long.class, "SELECT due_at FROM assignments WHERE id = ?", assignment));
    return holds(now, "s.id = ?", assignment).stream()
        .noneMatch(
            hold ->
                hold.running()
                    || (now.isBefore(hold.terms().closes())
                        && !(now.isAfter(due) && hold.terms().due().isAfter(due))));
  }

  /** Stores the settings. Added time and the release stay as they are. */
  void configure(long assignment, @Nullable ExamTerms exam) {
    if (exam == null) {
      sql.update("UPDATE assignments SET exam_feedback = NULL WHERE id = ?", assignment);
      return;
    }
    ExamSettings settings = exam.settings();
    sql.update(
        """
        UPDATE assignments SET exam_feedback = ?, exam_minutes = ?, exam_code = ?, exam_networks = ?
        WHERE id = ?""",
        settings.feedback().name(),
        settings.minutes(),
        settings.code(),
        settings.networks(),
        assignment);
  }

  /** The ids of all exams. An answer to one counts in no other assignment. */
  Set<Long> ids() {
    return Set.copyOf(
        sql.list(Long.class, "SELECT id FROM assignments WHERE exam_feedback IS NOT NULL"));
  }

  private List<ExamHold> withAnyStage(long learner, Instant now) {
    return holds(now, "m.learner_id = ?", learner);
  }

  private List<ExamHold> holds(Instant now, String condition, long id) {
    return sql.list(
        row -> {
          AssignmentTerms terms =
              ClassRowMappers.terms(row, ZoneId.of(row.getString("time_zone")))
                  .with(ClassRowMappers.extension(row))
                  .with(ClassRowMappers.sitting(row));
          return new ExamHold(
              row.getLong("id"),
              row.getLong("class_id"),
              row.getString("title"),
              terms,
              terms.stage(now));
        },
        """
        SELECT s.*, c.time_zone, e.due_at AS extended_to, e.extra_attempts, %s
        FROM members m
        JOIN assignments s ON s.class_id = m.class_id
        JOIN classes c ON c.id = s.class_id
        LEFT JOIN extensions e ON e.assignment_id = s.id AND e.learner_id = m.learner_id
        LEFT JOIN exam_sittings x ON x.assignment_id = s.id AND x.learner_id = m.learner_id
        WHERE m.member_role = 'LEARNER' AND s.exam_feedback IS NOT NULL AND %s"""
            .formatted(ClassRowMappers.SITTING, condition),
        id);
  }
}
