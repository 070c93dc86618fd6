package org.lectern.web.teach.insight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.teach.assignment.TaskCatalogue;

/**
 * How many learners solved a task at once, solved it later, or tried and did not solve it.
 *
 * @param place the task's number in its assignment
 */
public record TaskDifficulty(
    Assignment assignment,
    int place,
    TaskCatalogue.Entry entry,
    int atOnce,
    int later,
    int unsolved) {

  /** The tasks that anyone has got wrong, the hardest first. */
  static List<TaskDifficulty> in(Gradebook book, TaskCatalogue catalogue) {
    List<TaskDifficulty> all = new ArrayList<>();
    for (int index = 0; index < book.assignments().size(); index++) {
      Assignment assignment = book.assignments().get(index);
      List<AssignmentResult> results = book.column(index);
      for (int place = 0; place < assignment.tasks().size(); place++) {
        all.add(of(assignment, place, results, catalogue));
      }
    }
    return all.stream()
        .filter(task -> task.later + task.unsolved > 0)
        .sorted(Comparator.comparing(TaskDifficulty::hardness).reversed())
        .toList();
  }

  private static TaskDifficulty of(
      Assignment assignment, int place, List<AssignmentResult> results, TaskCatalogue catalogue) {
    List<Score> tried =
        results.stream()
            .map(result -> result.scores().get(place))
            .filter(score -> score.best() != null)
            .toList();
    int solved = (int) tried.stream().filter(Score::solved).count();
    int atOnce = (int) tried.stream().filter(TaskDifficulty::solvedAtOnce).count();
    return new TaskDifficulty(
        assignment,
        place + 1,
        catalogue.of(assignment.tasks().get(place).item()),
        atOnce,
        solved - atOnce,
        tried.size() - solved);
  }

  private static boolean solvedAtOnce(Score score) {
    return score.entries().stream()
        .filter(Score.Entry::counts)
        .limit(1)
        .anyMatch(first -> first.attempt().done());
  }

  /** Unsolved weighs twice as much as solved later. The + 2 ranks a task with few tries lower. */
  private double hardness() {
    return (2.0 * unsolved + later) / (atOnce + later + unsolved + 2);
  }
}
