package org.lectern.web.store.classes;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.scoring.AttemptLog;
import org.lectern.web.store.scoring.Extension;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.scoring.ScoreOverride;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/**
 * Works out scores from the answers. It reads each learner's by an index and joins nothing to them,
 * so its time follows the size of the class, whatever plan the database would pick for a join.
 */
public final class Gradebooks {
  private final StoreSql sql;
  private final Members members;
  private final Assignments assignments;

  private record Sheet(long assignment, long learner) {}

  private record Cell(Sheet sheet, Item item) {}

  /** The extensions, overrides and regraded verdicts that come from instructors. */
  private record Adjustments(
      Map<Sheet, Extension> extensions,
      Map<Cell, ScoreOverride> marks,
      ClassVerdicts verdicts,
      Set<Long> exams) {}

  Gradebooks(StoreSql sql) {
    this.sql = sql;
    members = new Members(sql);
    assignments = new Assignments(sql);
  }

  /** Every learner whom the visitor may see, and every assignment, open or not. */
  public Gradebook of(Classroom room) {
    return of(room, assignments.of(room));
  }

  public Gradebook of(Classroom room, List<Assignment> chosen) {
    List<Member> learners = members.learners(room);
    return sql.withHandle(
        handle -> {
          Adjustments adjustments =
              adjustments("s.class_id = ?", room.id(), ClassVerdicts.ofClass(sql, room.id()));
          VisibleMarks hand = VisibleMarks.ofClass(sql, room.id(), chosen);
          return new Gradebook(
              chosen,
              learners.stream()
                  .map(one -> new Gradebook.Row(one, results(one.id(), chosen, adjustments, hand)))
                  .toList());
        });
  }

  /**
   * One learner's result for each of these assignments, without unreleased marks or what an exam
   * keeps back.
   */
  public List<AssignmentResult> of(long learner, List<Assignment> chosen) {
    Instant now = sql.clock().instant();
    return of(learner, chosen, VisibleMarks.releasedTo(sql, learner, chosen)).stream()
        .map(result -> ExamScores.visible(result, now))
        .toList();
  }

  /** One learner's result with all its marks, which is not for the learner to see. */
  public AssignmentResult forStaff(long learner, Assignment assignment) {
    List<Assignment> chosen = List.of(assignment);
    return of(learner, chosen, VisibleMarks.ofLearner(sql, learner, chosen)).get(0);
  }

  private List<AssignmentResult> of(long learner, List<Assignment> chosen, VisibleMarks hand) {
    return results(
        learner,
        chosen,
        adjustments("x.learner_id = ?", learner, ClassVerdicts.ofLearner(sql, learner)),
        hand);
  }

  public AssignmentResult of(long learner, Assignment assignment) {
    return of(learner, List.of(assignment)).get(0);
  }

  private List<AssignmentResult> results(
      long learner, List<Assignment> chosen, Adjustments adjustments, VisibleMarks hand) {
    Map<Item, List<AttemptLog.Line>> attempts = attempts(learner);
    List<AssignmentResult> results = new ArrayList<>();
    for (Assignment set : chosen) {
      Assignment assignment =
          assignments.pools().dealtTo(learner, ExamScores.satBy(sql, learner, set));
      Sheet sheet = new Sheet(assignment.id(), learner);
      Extension extension = adjustments.extensions().getOrDefault(sheet, Extension.NONE);
      AssignmentTerms terms = assignment.terms().with(extension);
      List<Score> scores = new ArrayList<>();
      for (AssignedTask task : assignment.tasks()) {
        AssignmentTerms own = task.item().under(terms);
        if (task.leftOut()) {
          scores.add(Score.of(own, Points.ZERO, List.of(), ScoreOverride.NONE));
          continue;
        }
        List<Attempt> sent =
            new AttemptLog(
                    ExamScores.counted(
                        assignment,
                        task.item(),
                        attempts.getOrDefault(task.item(), List.of()),
                        adjustments.exams()))
                .in(assignment.id(), own);
        Score automatic =
            Score.of(
                own,
                task.points(),
                adjustments.verdicts().in(assignment.classId(), sent),
                adjustments.marks().getOrDefault(new Cell(sheet, task.item()), ScoreOverride.NONE));
        scores.add(hand.addTo(automatic, assignment.id(), task.item(), own));
      }
      results.add(new AssignmentResult(assignment, extension, scores));
    }
    return results;
  }

  private Map<Item, List<AttemptLog.Line>> attempts(long learner) {
    String columns = ItemColumns.NAMES + ", " + ClassRowMappers.LOGGED;
    return sql.stream(
            row -> Map.entry(ItemColumns.read(row), ClassRowMappers.line(row)),
            "SELECT " + columns + " FROM answers a WHERE a.learner_id = ?",
            learner)
        .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
  }

  private Adjustments adjustments(String condition, long id, ClassVerdicts verdicts) {
    String from = " x JOIN assignments s ON s.id = x.assignment_id WHERE " + condition;
    Adjustments adjustments =
        new Adjustments(new HashMap<>(), new HashMap<>(), verdicts, new Exams(sql).ids());
    sql.list(
            row -> Map.entry(sheet(row), ClassRowMappers.extension(row)),
            "SELECT x.*, x.due_at AS extended_to FROM extensions" + from,
            id)
        .forEach(entry -> adjustments.extensions().put(entry.getKey(), entry.getValue()));
    sql.list(
            row -> Map.entry(new Cell(sheet(row), ItemColumns.read(row)), mark(row)),
            "SELECT x.* FROM marks" + from,
            id)
        .forEach(entry -> adjustments.marks().put(entry.getKey(), entry.getValue()));
    return adjustments;
  }

  private static Sheet sheet(ResultSet row) throws SQLException {
    return new Sheet(row.getLong("assignment_id"), row.getLong("learner_id"));
  }

  private static ScoreOverride mark(ResultSet row) throws SQLException {
    Points points = new Points(row.getInt("points"));
    return new ScoreOverride(row.wasNull() ? null : points, row.getString("remark"));
  }
}
