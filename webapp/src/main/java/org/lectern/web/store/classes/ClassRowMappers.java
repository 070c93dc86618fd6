package org.lectern.web.store.classes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Status;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.scoring.AttemptLog;
import org.lectern.web.store.scoring.ExamSettings;
import org.lectern.web.store.scoring.ExamTerms;
import org.lectern.web.store.scoring.Extension;
import org.lectern.web.store.scoring.Sitting;

/** Reads the groups of columns that several queries select. */
final class ClassRowMappers {
  static final String ATTEMPT = "a.id, a.received_at, a.status, a.score";
  static final String LOGGED = ATTEMPT + ", a.assignment_id";

  static final String SITTING = "x.started_at, x.finished_at, x.extra_minutes, x.reopened_end_at";

  private ClassRowMappers() {}

  static Attempt attempt(ResultSet row) throws SQLException {
    return new Attempt(
        row.getLong("id"),
        Instant.ofEpochMilli(row.getLong("received_at")),
        status(row.getString("status")),
        row.getDouble("score"));
  }

  /** Reads the {@link #LOGGED} columns. */
  static AttemptLog.Line line(ResultSet row) throws SQLException {
    return new AttemptLog.Line(attempt(row), (Long) row.getObject("assignment_id"));
  }

  static @Nullable Status status(String word) {
    return word.equals("waiting") ? null : Status.valueOf(word.toUpperCase(Locale.ROOT));
  }

  static AssignmentTerms terms(ResultSet row, ZoneId zone) throws SQLException {
    return new AssignmentTerms(
        zone,
        Instant.ofEpochMilli(row.getLong("opens_at")),
        Instant.ofEpochMilli(row.getLong("due_at")),
        row.getInt("late_days"),
        row.getInt("late_percent"),
        row.getInt("attempts"),
        row.getInt("question_attempts"),
        moment(row, "solutions_at"),
        exam(row));
  }

  private static @Nullable ExamTerms exam(ResultSet row) throws SQLException {
    String feedback = row.getString("exam_feedback");
    if (feedback == null) {
      return null;
    }
    return new ExamTerms(
        new ExamSettings(
            row.getInt("exam_minutes"),
            ExamSettings.Feedback.valueOf(feedback),
            row.getString("exam_code"),
            row.getString("exam_networks")),
        row.getInt("exam_extra_minutes"),
        moment(row, "exam_released_at"),
        Sitting.NONE);
  }

  /** Reads the {@link #SITTING} columns. Those of a join that found no row give no sitting. */
  static Sitting sitting(ResultSet row) throws SQLException {
    return new Sitting(
        moment(row, "started_at"),
        moment(row, "finished_at"),
        row.getInt("extra_minutes"),
        moment(row, "reopened_end_at"));
  }

  static Extension extension(ResultSet row) throws SQLException {
    return new Extension(moment(row, "extended_to"), row.getInt("extra_attempts"));
  }

  static @Nullable Instant moment(ResultSet row, String column) throws SQLException {
    long millis = row.getLong(column);
    return row.wasNull() ? null : Instant.ofEpochMilli(millis);
  }

  static @Nullable Long millis(@Nullable Instant moment) {
    return moment == null ? null : moment.toEpochMilli();
  }
}
