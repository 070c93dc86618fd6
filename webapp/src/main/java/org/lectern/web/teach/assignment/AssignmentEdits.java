package org.lectern.web.teach.assignment;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.GradeChange;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.route.ClassRequest;

/** Logs the edits of an assignment that can change its scores. */
final class AssignmentEdits {
  private AssignmentEdits() {}

  static void log(
      ClassRequest request, TaskCatalogue catalogue, Assignment old, Assignment edited) {
    Map<String, String> before = settings(old.terms());
    settings(edited.terms())
        .forEach(
            (name, value) ->
                request.log(
                    GradeChange.Type.TERMS,
                    edited,
                    null,
                    name,
                    before.getOrDefault(name, ""),
                    value));
    Stream.concat(old.tasks().stream(), edited.tasks().stream())
        .map(AssignedTask::item)
        .distinct()
        .forEach(
            item ->
                request.log(
                    GradeChange.Type.POINTS,
                    edited,
                    null,
                    catalogue.of(item).title(),
                    points(old, item),
                    points(edited, item)));
  }

  private static Map<String, String> settings(AssignmentTerms terms) {
    return new TreeMap<>(
        Map.of(
            "Opens",
            terms.show(terms.opens()),
            "Due",
            terms.show(terms.due()),
            "Minutes of the exam",
            terms.exam() == null ? "" : limit(terms.exam().settings().minutes()),
            "Days for late answers",
            "" + terms.lateDays(),
            "Per cent off for each day",
            "" + terms.latePercent(),
            "Attempts for each exercise",
            limit(terms.attempts()),
            "Attempts for each question",
            limit(terms.questionAttempts())));
  }

  private static String limit(int attempts) {
    return attempts == 0 ? "No limit" : "" + attempts;
  }

  /** Empty if the assignment does not have the task. */
  private static String points(Assignment assignment, Item item) {
    return assignment.tasks().stream()
        .filter(task -> task.item().equals(item))
        .map(task -> task.points() + (task.pooled() ? ", in a pool that draws " + task.draw() : ""))
        .findFirst()
        .orElse("");
  }
}
