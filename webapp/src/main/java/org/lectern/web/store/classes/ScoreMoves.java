package org.lectern.web.store.classes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Status;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.ItemColumns;

/** The scores that a regrade moves: worked out for a preview, and kept once it is applied. */
final class ScoreMoves {
  private final StoreSql sql;
  private final Assignments assignments;
  private final Gradebooks gradebooks;

  ScoreMoves(StoreSql sql) {
    this.sql = sql;
    assignments = new Assignments(sql);
    gradebooks = new Gradebooks(sql);
  }

  /** The greatest loss first. */
  List<ScoreMove> of(Regrade regrade) {
    return isKept(regrade) ? kept(regrade) : workedOut(regrade);
  }

  /** Stores how the regrade changes the current scores, unless that has been done. */
  void keep(Regrade regrade) {
    if (isKept(regrade)) {
      return;
    }
    int place = 0;
    for (ScoreMove move : workedOut(regrade)) {
      sql.update(
          """
          INSERT INTO regrade_moves (regrade_id, place, learner_id, learner_name, assignment_id,
            assignment_title, points_before, points_after, course_key, item_type, item_id)
          VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
          ItemColumns.append(
              move.item(),
              regrade.id(),
              ++place,
              move.learner(),
              move.learnerName(),
              move.assignment(),
              move.assignmentTitle(),
              move.before().hundredths(),
              move.after().hundredths()));
    }
    sql.update(
        "UPDATE regrades SET answers_total = ?, answers_failed = ?, answers_changed = ? WHERE id = ?",
        regrade.total(),
        regrade.failed(),
        regrade.changed(),
        regrade.id());
  }

  private boolean isKept(Regrade regrade) {
    return sql.find(Integer.class, "SELECT answers_total FROM regrades WHERE id = ?", regrade.id())
        .isPresent();
  }

  private List<ScoreMove> kept(Regrade regrade) {
    return sql.list(
        row ->
            new ScoreMove(
                row.getLong("learner_id"),
                row.getString("learner_name"),
                row.getLong("assignment_id"),
                row.getString("assignment_title"),
                ItemColumns.read(row),
                new Points(row.getInt("points_before")),
                new Points(row.getInt("points_after"))),
        "SELECT * FROM regrade_moves WHERE regrade_id = ? ORDER BY place",
        regrade.id());
  }

  /** Applies all the scoring rules, so that a penalty, a limit or an override has its effect. */
  private List<ScoreMove> workedOut(Regrade regrade) {
    Classroom room = Classes.get(sql, regrade.classId());
    UnaryOperator<Attempt> before = verdicts(regrade, "old_status", "old_score");
    UnaryOperator<Attempt> after = verdicts(regrade, "status", "score");
    List<Assignment> touched =
        assignments.of(room).stream()
            .filter(
                one ->
                    one.tasks().stream()
                        .map(AssignedTask::item)
                        .anyMatch(regrade.items()::contains))
            .toList();
    List<ScoreMove> moves = new ArrayList<>();
    for (Gradebook.Row row : gradebooks.of(room, touched).rows()) {
      for (AssignmentResult result : row.results()) {
        moves.addAll(between(row.learner(), result.supposing(before), result.supposing(after)));
      }
    }
    moves.sort(Comparator.comparing(move -> move.change().hundredths()));
    return moves;
  }

  private static List<ScoreMove> between(
      Member learner, AssignmentResult before, AssignmentResult after) {
    List<ScoreMove> moves = new ArrayList<>();
    Assignment assignment = before.assignment();
    for (int place = 0; place < assignment.tasks().size(); place++) {
      Points was = before.scores().get(place).points();
      Points becomes = after.scores().get(place).points();
      if (!was.equals(becomes)) {
        moves.add(
            new ScoreMove(
                learner.id(),
                learner.name(),
                assignment.id(),
                assignment.title(),
                assignment.tasks().get(place).item(),
                was,
                becomes));
      }
    }
    return moves;
  }

  /** Gives an attempt the verdict that is in these columns of the regrade. */
  private UnaryOperator<Attempt> verdicts(Regrade regrade, String status, String score) {
    record Outcome(long answer, @Nullable Status status, double score) {}
    Map<Long, Outcome> outcomes =
        sql.stream(
                row ->
                    new Outcome(
                        row.getLong("answer_id"),
                        ClassRowMappers.status(row.getString(status)),
                        row.getDouble(score)),
                """
                SELECT answer_id, old_status, old_score, status, score FROM regrade_answers
                WHERE regrade_id = ? AND status NOT IN ('waiting', 'error')""",
                regrade.id())
            .collect(Collectors.toMap(Outcome::answer, outcome -> outcome));
    return attempt -> {
      Outcome outcome = outcomes.get(attempt.answer());
      return outcome == null
          ? attempt
          : new Attempt(attempt.answer(), attempt.receivedAt(), outcome.status(), outcome.score());
    };
  }
}
