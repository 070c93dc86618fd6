package org.lectern.web.store.classes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.HandMark;
import org.lectern.web.store.scoring.HandMarking;
import org.lectern.web.store.scoring.Rubric;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/** The rubrics and hand marks that one reader may see, by the assignment's id. */
record VisibleMarks(Map<Long, Map<Item, Rubric>> rubrics, Map<Long, Map<Long, HandMark>> marks) {
  private static final String OF_LEARNER =
      "JOIN answers a ON a.id = h.answer_id WHERE a.learner_id = ?";

  /** For staff: the marks of the whole class. */
  static VisibleMarks ofClass(StoreSql sql, long classId, List<Assignment> chosen) {
    return read(
        sql, chosen, "JOIN assignments s ON s.id = h.assignment_id WHERE s.class_id = ?", classId);
  }

  /** For staff: one learner's marks. */
  static VisibleMarks ofLearner(StoreSql sql, long learner, List<Assignment> chosen) {
    return read(sql, chosen, OF_LEARNER, learner);
  }

  /** For the learner: only what has been released. */
  static VisibleMarks releasedTo(StoreSql sql, long learner, List<Assignment> chosen) {
    return read(
        sql,
        chosen,
        "JOIN mark_releases r ON r.assignment_id = h.assignment_id " + OF_LEARNER,
        learner);
  }

  Score addTo(Score automatic, long assignment, Item item, AssignmentTerms terms) {
    return HandMarking.add(
        automatic,
        terms,
        rubrics.getOrDefault(assignment, Map.of()).getOrDefault(item, Rubric.NONE),
        marks.getOrDefault(assignment, Map.of()));
  }

  private static VisibleMarks read(
      StoreSql sql, List<Assignment> chosen, String condition, long id) {
    VisibleMarks found = new VisibleMarks(new HashMap<>(), new HashMap<>());
    for (long classId : chosen.stream().map(Assignment::classId).distinct().toList()) {
      collect(
          sql,
          found.rubrics,
          row -> Map.entry(ItemColumns.read(row), HandMarks.readRubric(row)),
          "SELECT r.* FROM rubrics r JOIN assignments s ON s.id = r.assignment_id WHERE s.class_id = ?",
          classId);
    }
    collect(
        sql,
        found.marks,
        row -> Map.entry(row.getLong("answer_id"), HandMarks.readMark(row)),
        "SELECT h.* FROM hand_marks h " + condition,
        id);
    return found;
  }

  private static <K, V> void collect(
      StoreSql sql,
      Map<Long, Map<K, V>> into,
      StoreSql.RowReader<Map.Entry<K, V>> reader,
      String query,
      long id) {
    sql.list(row -> Map.entry(row.getLong("assignment_id"), reader.read(row)), query, id)
        .forEach(
            each ->
                into.computeIfAbsent(each.getKey(), key -> new HashMap<>())
                    .put(each.getValue().getKey(), each.getValue().getValue()));
  }
}
