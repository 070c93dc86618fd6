package org.lectern.web.teach.insight;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassRequest;

/** The page of charts, for all the assignments that have opened or for one. */
public record InsightsPage(TaskCatalogue catalogue) {
  private static final int HARDEST = 10;
  private static final int STUCK = 50;

  /**
   * The page.
   *
   * @param chosen the one assignment that it is narrowed to, if any
   * @param stuckInAll of whom {@code stuck} are the latest
   */
  public record InsightsView(
      List<Assignment> assignments,
      @Nullable Assignment chosen,
      int learners,
      List<Stages> stages,
      ProgressCurve curve,
      ScoreHistogram histogram,
      List<TaskDifficulty> hardest,
      List<StuckLearner> stuck,
      int stuckInAll) {}

  /** How many learners have solved all of an assignment, begun it, or neither. */
  public record Stages(Assignment assignment, int finished, int begun, int idle) {
    static Stages of(Assignment assignment, List<AssignmentResult> results) {
      int finished = (int) results.stream().filter(AssignmentResult::finished).count();
      int begun = (int) results.stream().filter(AssignmentResult::begun).count();
      return new Stages(assignment, finished, begun - finished, results.size() - begun);
    }
  }

  public JspView show(ClassRequest request) {
    List<Assignment> opened = request.openedAssignments();
    Assignment chosen =
        opened.stream()
            .filter(one -> request.query("assignment").equals(Long.toString(one.id())))
            .findFirst()
            .orElse(null);
    Gradebook book =
        request
            .teaching()
            .gradebooks()
            .of(request.room(), chosen == null ? opened : List.of(chosen));
    List<StuckLearner> stuck = StuckLearner.in(book, catalogue);
    return new JspView(
        "teach/insight/insights",
        new InsightsView(
            opened,
            chosen,
            book.rows().size(),
            IntStream.range(0, book.assignments().size())
                .mapToObj(index -> Stages.of(book.assignments().get(index), book.column(index)))
                .toList(),
            ProgressCurve.of(book, request.room().zone(), request.now()),
            ScoreHistogram.of(book),
            TaskDifficulty.in(book, catalogue).stream().limit(HARDEST).toList(),
            stuck.stream().limit(STUCK).toList(),
            stuck.size()));
  }
}
