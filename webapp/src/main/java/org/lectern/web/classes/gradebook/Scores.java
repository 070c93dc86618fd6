package org.lectern.web.classes.gradebook;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.lectern.web.classes.assignment.Catalogue;
import org.lectern.web.classes.route.Call;
import org.lectern.web.classes.route.Reply;
import org.lectern.web.scoring.Points;
import org.lectern.web.scoring.Score;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Regrade;
import org.lectern.web.store.classes.Result;
import org.lectern.web.store.classes.Task;

/** The instructor's tables: the assignments, the gradebook, and one assignment task by task. */
public final class Scores {
  private final Catalogue catalogue;

  /** The class's first page. */
  public record Overview(
      List<Summary> summaries, int learners, List<Regrade> regrades, Instant now) {}

  /**
   * How a class is doing on an assignment.
   *
   * @param mean over those who have begun
   * @param changed how many tasks the course has changed since they were graded
   */
  public record Summary(Assignment assignment, int begun, int finished, Points mean, int changed) {}

  /** The gradebook. */
  public record Book(Gradebook book, List<Summary> summaries) {}

  /** One assignment. Its gradebook has the one column. */
  public record Detail(Gradebook book, Summary summary, List<TaskLine> tasks, Instant now) {}

  /** How many have tried and solved a task. */
  public record TaskLine(
      Catalogue.Entry entry, Points points, long tried, long solved, boolean changed) {}

  public Scores(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  public Reply overview(Call call) {
    Gradebook book = call.teaching().gradebooks().of(call.room());
    return Reply.page(
        "overview",
        new Overview(
            summaries(book),
            book.rows().size(),
            call.teaching().regrades().of(call.room().id()),
            call.now()));
  }

  public Reply book(Call call) {
    Gradebook book = opened(call);
    return Reply.page("gradebook", new Book(book, summaries(book)));
  }

  public Reply bookAsCsv(Call call) {
    return Reply.csv(call.room().name() + " gradebook", Export.of(opened(call)));
  }

  public Reply assignment(Call call) {
    Gradebook book = single(call);
    List<TaskLine> tasks =
        IntStream.range(0, book.assignments().get(0).tasks().size())
            .mapToObj(place -> line(book, place))
            .toList();
    return Reply.page("assignment", new Detail(book, summaries(book).get(0), tasks, call.now()));
  }

  public Reply assignmentAsCsv(Call call) {
    Gradebook book = single(call);
    return Reply.csv(
        call.room().name() + " " + book.assignments().get(0).title() + " scores",
        Export.byTask(book, catalogue));
  }

  private static Gradebook opened(Call call) {
    return call.teaching().gradebooks().of(call.room(), call.openedAssignments());
  }

  private static Gradebook single(Call call) {
    return call.teaching().gradebooks().of(call.room(), List.of(call.assignment()));
  }

  private List<Summary> summaries(Gradebook book) {
    return IntStream.range(0, book.assignments().size())
        .mapToObj(index -> summary(book.assignments().get(index), book.column(index)))
        .toList();
  }

  private Summary summary(Assignment assignment, List<Result> results) {
    List<Result> begun = results.stream().filter(Result::begun).toList();
    double mean = begun.stream().mapToInt(one -> one.points().hundredths()).average().orElse(0);
    return new Summary(
        assignment,
        begun.size(),
        (int) begun.stream().filter(Result::finished).count(),
        new Points((int) Math.round(mean)),
        (int) assignment.tasks().stream().filter(catalogue::hasChanged).count());
  }

  private TaskLine line(Gradebook book, int place) {
    Task task = book.assignments().get(0).tasks().get(place);
    List<Score> scores = book.column(0).stream().map(one -> one.scores().get(place)).toList();
    return new TaskLine(
        catalogue.of(task.item()),
        task.points(),
        scores.stream().filter(Score::begun).count(),
        scores.stream().filter(Score::solved).count(),
        catalogue.hasChanged(task));
  }
}
