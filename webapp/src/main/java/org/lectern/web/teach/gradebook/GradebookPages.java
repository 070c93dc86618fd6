package org.lectern.web.teach.gradebook;

import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lectern.grader.text.Lms;
import org.lectern.web.http.HttpException;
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
  public record ClassOverview(
      List<Summary> summaries, int learners, List<Regrade> regrades, Instant now) {}

  /**
   * How a class is doing on an assignment.
   *
   * @param mean over those who have begun
   * @param changed how many tasks the course has changed since they were graded
   */
  public record Summary(Assignment assignment, int begun, int finished, Points mean, int changed) {}

  /** The gradebook. */
  public record GradebookView(Gradebook book, List<Summary> summaries) {
    public List<LmsExport> exports() {
      return LmsExport.all(book);
    }
  }

  /** One assignment. Its gradebook has only that column. */
  public record AssignmentView(Gradebook book, Summary summary, List<TaskLine> tasks, Instant now) {
    public List<LmsExport> exports() {
      return LmsExport.all(book);
    }
  }

  /** How many have tried and solved a task. */
  public record TaskLine(
      TaskCatalogue.Entry entry, Points points, long tried, long solved, boolean changed) {}

  public HttpReply overview(ClassRequest request) {
    Gradebook book = request.teaching().gradebooks().of(request.room());
    return new JspView(
        "teach/gradebook/overview",
        new ClassOverview(
            summaries(book),
            book.rows().size(),
            request.teaches() ? request.teaching().regrades().of(request.room().id()) : List.of(),
            request.now()));
  }

  public HttpReply book(ClassRequest request) {
    Gradebook book = opened(request);
    return new JspView("teach/gradebook/gradebook", new GradebookView(book, summaries(book)));
  }

  public HttpReply bookAsCsv(ClassRequest request) {
    Gradebook book = opened(request);
    return download(
        request.room().name() + " gradebook",
        forLms(request, book).orElseGet(() -> GradebookCsv.of(book)));
  }

  public HttpReply assignment(ClassRequest request) {
    Gradebook book = single(request);
    List<TaskLine> tasks =
        IntStream.range(0, book.assignments().get(0).tasks().size())
            .mapToObj(index -> line(book, index))
            .toList();
    return new JspView(
        "teach/gradebook/assignment",
        new AssignmentView(book, summaries(book).get(0), tasks, request.now()));
  }

  public HttpReply assignmentAsCsv(ClassRequest request) {
    Gradebook book = single(request);
    return download(
        request.room().name() + " " + book.assignments().get(0).title() + " scores",
        forLms(request, book).orElseGet(() -> GradebookCsv.byTask(book, catalogue)));
  }

  /** The file for the LMS that the address names, if it names one. */
  private static Optional<String> forLms(ClassRequest request, Gradebook book) {
    return Optional.of(request.query("lms"))
        .filter(word -> !word.isEmpty())
        .map(word -> Lms.named(word).orElseThrow(() -> HttpException.unknown("LMS", word)))
        .map(lms -> new LmsExport(lms, book).csv());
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

  private static Gradebook opened(ClassRequest request) {
    return request.teaching().gradebooks().of(request.room(), request.openedAssignments());
  }

  private static Gradebook single(ClassRequest request) {
    return request.teaching().gradebooks().of(request.room(), List.of(request.assignment()));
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

  private TaskLine line(Gradebook book, int index) {
    AssignedTask task = book.assignments().get(0).tasks().get(index);
    List<Score> scores = book.column(0).stream().map(one -> one.scores().get(index)).toList();
    return new TaskLine(
        catalogue.of(task.item()),
        task.points(),
        scores.stream().filter(Score::begun).count(),
        scores.stream().filter(Score::solved).count(),
        catalogue.hasChanged(task));
  }
}
