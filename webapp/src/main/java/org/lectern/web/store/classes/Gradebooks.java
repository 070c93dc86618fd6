package org.lectern.web.store.classes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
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

  /** What instructors have entered, or put in force. */
  private record Entered(
      Map<Sheet, Extension> extensions, Map<Cell, ScoreOverride> marks, ClassVerdicts verdicts) {}

  Gradebooks(StoreSql sql) {
    this.sql = sql;
    members = new Members(sql);
    assignments = new Assignments(sql);
  }

  /** Every learner and every assignment, open or not. */
  public Gradebook of(Classroom room) {
    return of(room, assignments.of(room));
  }

  public Gradebook of(Classroom room, List<Assignment> chosen) {
    List<Member> learners = members.of(room.id(), Member.Seat.LEARNER);
    return sql.withHandle(
        handle -> {
          Entered entered =
              entered(
                  handle, "s.class_id = ?", room.id(), ClassVerdicts.ofClass(handle, room.id()));
          return new Gradebook(
              chosen,
              learners.stream()
                  .map(one -> new Gradebook.Row(one, results(handle, one.id(), chosen, entered)))
                  .toList());
        });
  }

  /** One learner's result for each of these assignments. */
  public List<AssignmentResult> of(long learner, List<Assignment> chosen) {
    return sql.withHandle(
        handle ->
            results(
                handle,
                learner,
                chosen,
                entered(
                    handle,
                    "x.learner_id = ?",
                    learner,
                    ClassVerdicts.ofLearner(handle, learner))));
  }

  public AssignmentResult of(long learner, Assignment assignment) {
    return of(learner, List.of(assignment)).get(0);
  }

  private static List<AssignmentResult> results(
      Handle handle, long learner, List<Assignment> chosen, Entered entered) {
    Map<Item, AttemptLog> attempts = attempts(handle, learner);
    List<AssignmentResult> results = new ArrayList<>();
    for (Assignment assignment : chosen) {
      Sheet sheet = new Sheet(assignment.id(), learner);
      Extension extension = entered.extensions().getOrDefault(sheet, Extension.NONE);
      AssignmentTerms terms = assignment.terms().with(extension);
      List<Score> scores = new ArrayList<>();
      for (AssignedTask task : assignment.tasks()) {
        AssignmentTerms own = task.item().under(terms);
        List<Attempt> sent =
            attempts.getOrDefault(task.item(), new AttemptLog()).in(assignment.id(), own);
        scores.add(
            Score.of(
                own,
                task.points(),
                entered.verdicts().in(assignment.classId(), sent),
                entered.marks().getOrDefault(new Cell(sheet, task.item()), ScoreOverride.NONE)));
      }
      results.add(new AssignmentResult(assignment, extension, scores));
    }
    return results;
  }

  private static Map<Item, AttemptLog> attempts(Handle handle, long learner) {
    return handle
        .select(
            "SELECT a.course_key, a.item_type, a.item_id, "
                + ClassRowMappers.LOGGED
                + " FROM answers a WHERE a.learner_id = ?",
            learner)
        .reduceResultSet(
            new HashMap<>(),
            (found, row, context) -> {
              ClassRowMappers.addTo(
                  found.computeIfAbsent(ItemColumns.read(row), item -> new AttemptLog()), row);
              return found;
            });
  }

  private static Entered entered(Handle handle, String condition, long id, ClassVerdicts verdicts) {
    String from = " x JOIN assignments s ON s.id = x.assignment_id WHERE " + condition;
    Entered entered = new Entered(new HashMap<>(), new HashMap<>(), verdicts);
    Query extensions =
        handle.select("SELECT x.*, x.due_at AS extended_to FROM extensions" + from, id);
    extensions
        .map((row, context) -> Map.entry(sheet(row), ClassRowMappers.extension(row)))
        .forEach(entry -> entered.extensions().put(entry.getKey(), entry.getValue()));
    handle
        .select("SELECT x.* FROM marks" + from, id)
        .map((row, context) -> Map.entry(new Cell(sheet(row), ItemColumns.read(row)), mark(row)))
        .forEach(entry -> entered.marks().put(entry.getKey(), entry.getValue()));
    return entered;
  }

  private static Sheet sheet(ResultSet row) throws SQLException {
    return new Sheet(row.getLong("assignment_id"), row.getLong("learner_id"));
  }

  private static ScoreOverride mark(ResultSet row) throws SQLException {
    Points points = new Points(row.getInt("points"));
    return new ScoreOverride(row.wasNull() ? null : points, row.getString("remark"));
  }
}
