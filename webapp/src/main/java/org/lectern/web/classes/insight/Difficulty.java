package org.lectern.web.classes.insight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lectern.grader.verdict.Status;
import org.lectern.web.classes.assignment.Catalogue;
import org.lectern.web.scoring.Score;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Result;

/**
 * How the learners who have used an attempt on a task have fared.
 *
 * @param place the task's number in its assignment
 */
public record Difficulty(
    Assignment assignment, int place, Catalogue.Entry entry, int atOnce, int later, int unsolved) {

  /** The tasks that anyone has got wrong, the hardest first. */
  static List<Difficulty> in(Gradebook book, Catalogue catalogue) {
    List<Difficulty> all = new ArrayList<>();
    for (int index = 0; index < book.assignments().size(); index++) {
      Assignment assignment = book.assignments().get(index);
      List<Result> results = book.column(index);
      for (int place = 0; place < assignment.tasks().size(); place++) {
        all.add(of(assignment, place, results, catalogue));
      }
    }
    return all.stream()
        .filter(task -> task.later + task.unsolved > 0)
        .sorted(Comparator.comparing(Difficulty::hardness).reversed())
        .toList();
  }

  private static Difficulty of(
      Assignment assignment, int place, List<Result> results, Catalogue catalogue) {
    List<Score> tried =
        results.stream()
            .map(result -> result.scores().get(place))
            .filter(score -> score.best() != null)
            .toList();
    int solved = (int) tried.stream().filter(Score::solved).count();
    int atOnce = (int) tried.stream().filter(Difficulty::solvedAtOnce).count();
    return new Difficulty(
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
        .anyMatch(first -> first.attempt().status() == Status.CORRECT);
  }

  /** Unsolved weighs twice as much as solved later. The 2 keeps a lone learner from heading it. */
  private double hardness() {
    return (2.0 * unsolved + later) / (atOnce + later + unsolved + 2);
  }
}
