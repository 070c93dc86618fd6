package org.lectern.web.teach.gradebook;

import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Regrade;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassRequest;

/** The instructor's tables: the assignments, the gradebook, and one assignment task by task. */
public record GradebookPages(TaskCatalogue catalogue) {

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
      TaskCatalogue.Entry entry, Points points, long tried, long solved, boolean changed) {}

  public HttpReply overview(ClassRequest call) {
    Gradebook book = call.teaching().gradebooks().of(call.room());
    return new JspView(
        "teach/gradebook/overview",
        new Overview(
            summaries(book),
            book.rows().size(),
            call.teaching().regrades().of(call.room().id()),
            call.now()));
  }

  public HttpReply book(ClassRequest call) {
    Gradebook book = opened(call);
    return new JspView("teach/gradebook/gradebook", new Book(book, summaries(book)));
  }

  public HttpReply bookAsCsv(ClassRequest call) {
    return download(call.room().name() + " gradebook", GradebookCsv.of(opened(call)));
  }

  public HttpReply assignment(ClassRequest call) {
    Gradebook book = single(call);
    List<TaskLine> tasks =
        IntStream.range(0, book.assignments().get(0).tasks().size())
            .mapToObj(place -> line(book, place))
            .toList();
    return new JspView(
        "teach/gradebook/assignment", new Detail(book, summaries(book).get(0), tasks, call.now()));
  }

  public HttpReply assignmentAsCsv(ClassRequest call) {
    Gradebook book = single(call);
    return download(
        call.room().name() + " " + book.assignments().get(0).title() + " scores",
        GradebookCsv.byTask(book, catalogue));
  }

  /** The file's name keeps only the title's plain letters and digits. */
  private static HttpReply download(String title, String csv) {
    String name =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceFirst("^-", "");
    return HttpReply.download(name + ".csv", "text/csv", csv);
  }

  private static Gradebook opened(ClassRequest call) {
    return call.teaching().gradebooks().of(call.room(), call.openedAssignments());
  }

  private static Gradebook single(ClassRequest call) {
    return call.teaching().gradebooks().of(call.room(), List.of(call.assignment()));
  }

  private List<Summary> summaries(Gradebook book) {
    return IntStream.range(0, book.assignments().size())
        .mapToObj(index -> summary(book.assignments().get(index), book.column(index)))
        .toList();
  }

  private Summary summary(Assignment assignment, List<AssignmentResult> results) {
    List<AssignmentResult> begun = results.stream().filter(AssignmentResult::begun).toList();
    double mean = begun.stream().mapToInt(one -> one.points().hundredths()).average().orElse(0);
    return new Summary(
        assignment,
        begun.size(),
        (int) begun.stream().filter(AssignmentResult::finished).count(),
        new Points((int) Math.round(mean)),
        (int) assignment.tasks().stream().filter(catalogue::hasChanged).count());
  }

  private TaskLine line(Gradebook book, int place) {
    AssignedTask task = book.assignments().get(0).tasks().get(place);
    List<Score> scores = book.column(0).stream().map(one -> one.scores().get(place)).toList();
    return new TaskLine(
        catalogue.of(task.item()),
        task.points(),
        scores.stream().filter(Score::begun).count(),
        scores.stream().filter(Score::solved).count(),
        catalogue.hasChanged(task));
  }
}
