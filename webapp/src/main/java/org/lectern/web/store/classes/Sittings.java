package org.lectern.web.store.classes;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;
import org.lectern.web.store.scoring.ExamStage;
import org.lectern.web.store.scoring.Sitting;

/**
 * When each learner starts and ends an exam. Every change is made with the learner's row locked.
 */
public record Sittings(StoreSql sql) {
  /** Starts the learner's time, if they can start. A second start changes nothing. */
  public void start(long learner, long assignment) {
    change(
        learner,
        assignment,
        (hold, now) -> {
          Sitting old = hold.exam().sitting();
          return hold.stage() == ExamStage.READY && old.started() == null
              ? new Sitting(now, null, old.extraMinutes(), old.reopenedUntil())
              : old;
        });
  }

  /** Ends the learner's time early. */
  public void finish(long learner, long assignment) {
    change(
        learner,
        assignment,
        (hold, now) -> {
          Sitting old = hold.exam().sitting();
          return hold.running()
              ? new Sitting(old.started(), now, old.extraMinutes(), old.reopenedUntil())
              : old;
        });
  }

  /**
   * Gives one learner more time. If theirs is over, it runs from now. A negative number takes added
   * time back.
   */
  public void addTime(long learner, long assignment, int minutes) {
    Duration added = Duration.ofMinutes(minutes);
    change(
        learner,
        assignment,
        (hold, now) -> {
          Sitting old = hold.exam().sitting();
          if (minutes > 0 && !now.isBefore(hold.terms().closes())) {
            return new Sitting(old.started(), null, old.extraMinutes(), now.plus(added));
          }
          return old.reopenedUntil() == null
              ? new Sitting(
                  old.started(), old.finished(), Math.max(0, old.extraMinutes() + minutes), null)
              : new Sitting(
                  old.started(),
                  old.finished(),
                  old.extraMinutes(),
                  (minutes > 0 ? hold.terms().closes() : old.reopenedUntil()).plus(added));
        });
  }

  /** Moves the end of everyone who has not handed in. A negative number takes added time back. */
  public void addTimeForAll(long assignment, int minutes) {
    sql.useTransaction(
        () -> {
          sql.update(
              "UPDATE assignments SET exam_extra_minutes = exam_extra_minutes + ? WHERE id = ?",
              minutes,
              assignment);
          sql.update(
              "UPDATE exam_sittings SET reopened_end_at = reopened_end_at + ? WHERE assignment_id = ? AND reopened_end_at IS NOT NULL",
              Duration.ofMinutes(minutes).toMillis(),
              assignment);
        });
  }

  /** The sittings in an exam, by learner. */
  public Map<Long, Sitting> of(long assignment) {
    return sql.stream(
            row -> Map.entry(row.getLong("learner_id"), ClassRowMappers.sitting(row)),
            "SELECT * FROM exam_sittings WHERE assignment_id = ?",
            assignment)
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  Sitting of(long learner, long assignment) {
    return sql.find(
            ClassRowMappers::sitting,
            "SELECT * FROM exam_sittings WHERE learner_id = ? AND assignment_id = ?",
            learner,
            assignment)
        .orElse(Sitting.NONE);
  }

  private void change(long learner, long assignment, BiFunction<ExamHold, Instant, Sitting> how) {
    sql.useTransaction(
        () -> {
          Learners.lock(sql, learner);
          Instant now = Instant.ofEpochMilli(sql.now());
          new Exams(sql)
              .find(learner, assignment, now)
              .ifPresent(hold -> write(learner, assignment, how.apply(hold, now)));
        });
  }

  private void write(long learner, long assignment, Sitting sitting) {
    @Nullable Object[] values = {
      ClassRowMappers.millis(sitting.started()),
      ClassRowMappers.millis(sitting.finished()),
      sitting.extraMinutes(),
      ClassRowMappers.millis(sitting.reopenedUntil()),
      learner,
      assignment
    };
    if (sql.update(
            """
        UPDATE exam_sittings SET started_at = ?, finished_at = ?, extra_minutes = ?, reopened_end_at = ?
        WHERE learner_id = ? AND assignment_id = ?""",
            values)
        == 0) {
      sql.update(
          """
          INSERT INTO exam_sittings (started_at, finished_at, extra_minutes, reopened_end_at, learner_id, assignment_id)
          VALUES (?, ?, ?, ?, ?, ?)""",
          values);
    }
  }
}
