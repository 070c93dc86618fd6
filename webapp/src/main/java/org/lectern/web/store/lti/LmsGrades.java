package org.lectern.web.store.lti;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.scoring.Points;

/** The scores for the LMS. Each is stored before it is sent, and a newer one replaces it. */
public record LmsGrades(StoreSql sql) {
  private static final String ROW = " WHERE column_id = ? AND learner_id = ?";

  /** Moodle compares times in whole seconds, and refuses an equal one. */
  private static final long STAMPS_APART_MILLIS = 1000;

  public List<LmsGrade> of(long column) {
    return sql.list(LmsGrades::grade, "SELECT * FROM lti_grades WHERE column_id = ?", column);
  }

  /** Stores a score that is to be sent. Only the node that has the class's lease calls this. */
  public void put(long column, long learner, @Nullable Points points, Points possible) {
    Integer hundredths = points == null ? null : points.hundredths();
    if (sql.update(
            "UPDATE lti_grades SET points = ?, possible = ?, retry_at = 0, tries = 0, problem = ''"
                + ROW,
            hundredths,
            possible.hundredths(),
            column,
            learner)
        == 0) {
      sql.update(
          """
          INSERT INTO lti_grades (points, possible, column_id, learner_id, stamped_at, retry_at, tries, problem)
          VALUES (?, ?, ?, ?, 0, 0, 0, '')""",
          hundredths,
          possible.hundredths(),
          column,
          learner);
    }
  }

  /**
   * The time to send with a score: later than that of any earlier request, whatever the nodes'
   * clocks say. So the LMS refuses an old request that arrives late. Empty if another node has sent
   * the score since it was read.
   */
  public Optional<Instant> stamp(LmsGrade grade) {
    long last = grade.stamp().toEpochMilli();
    long stamp = Math.max(sql.now(), last + STAMPS_APART_MILLIS);
    int changed =
        sql.update(
            "UPDATE lti_grades SET stamped_at = ?" + ROW + " AND stamped_at = ?",
            stamp,
            grade.column(),
            grade.learner(),
            last);
    return changed == 1 ? Optional.of(Instant.ofEpochMilli(stamp)) : Optional.empty();
  }

  public void delivered(LmsGrade grade) {
    sql.update(
        "UPDATE lti_grades SET retry_at = NULL, tries = 0, problem = ''" + ROW,
        grade.column(),
        grade.learner());
  }

  public void failed(LmsGrade grade, String problem, Duration wait) {
    sql.update(
        "UPDATE lti_grades SET retry_at = ?, tries = tries + 1, problem = ?" + ROW,
        sql.now() + wait.toMillis(),
        problem,
        grade.column(),
        grade.learner());
  }

  /** Has every score of a column sent now, also those that the LMS has. */
  public void sendAgain(long column) {
    sql.update(
        "UPDATE lti_grades SET retry_at = 0, tries = 0, problem = '' WHERE column_id = ?", column);
  }

  private static LmsGrade grade(ResultSet row) throws SQLException {
    return new LmsGrade(
        row.getLong("column_id"),
        row.getLong("learner_id"),
        row.getObject("points") instanceof Integer points ? new Points(points) : null,
        new Points(row.getInt("possible")),
        Instant.ofEpochMilli(row.getLong("stamped_at")),
        row.getObject("retry_at") instanceof Long at ? Instant.ofEpochMilli(at) : null,
        row.getInt("tries"),
        row.getString("problem"));
  }
}
