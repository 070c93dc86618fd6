package org.lectern.web.classes.insight;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.web.classes.assignment.Catalogue;
import org.lectern.web.classes.route.Call;
import org.lectern.web.classes.route.Reply;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Result;

/** The page of charts, for all the assignments that have opened or for one. */
public final class Insights {
  private static final int HARDEST = 10;
  private static final int STUCK = 50;

  private final Catalogue catalogue;

  /**
   * The page.
   *
   * @param chosen the one assignment that it is narrowed to, if any
   * @param stuckInAll of whom {@code stuck} are the latest
   */
  public record Model(
      List<Assignment> assignments,
      @Nullable Assignment chosen,
      int learners,
      List<Stages> stages,
      Curve curve,
      Spread spread,
      List<Difficulty> hardest,
      List<Stuck> stuck,
      int stuckInAll) {}

  /** How many learners have solved all of an assignment, begun it, or neither. */
  public record Stages(Assignment assignment, int finished, int begun, int idle) {
    static Stages of(Assignment assignment, List<Result> results) {
      int finished = (int) results.stream().filter(Result::finished).count();
      int begun = (int) results.stream().filter(Result::begun).count();
      return new Stages(assignment, finished, begun - finished, results.size() - begun);
    }
  }

  public Insights(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  public Reply show(Call call) {
    List<Assignment> opened = call.openedAssignments();
    Assignment chosen =
        opened.stream()
            .filter(one -> call.query("assignment").equals(Long.toString(one.id())))
            .findFirst()
            .orElse(null);
    Gradebook book =
        call.teaching().gradebooks().of(call.room(), chosen == null ? opened : List.of(chosen));
    List<Stuck> stuck = Stuck.in(book, catalogue);
    return Reply.page(
        "insights",
        new Model(
            opened,
            chosen,
            book.rows().size(),
            IntStream.range(0, book.assignments().size())
                .mapToObj(index -> Stages.of(book.assignments().get(index), book.column(index)))
                .toList(),
            Curve.of(book, call.room().zone(), call.now()),
            Spread.of(book),
            Difficulty.in(book, catalogue).stream().limit(HARDEST).toList(),
            stuck.stream().limit(STUCK).toList(),
            stuck.size()));
  }
}
