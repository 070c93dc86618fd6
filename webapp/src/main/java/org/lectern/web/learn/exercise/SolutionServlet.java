package org.lectern.web.learn.exercise;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.kind.Kind;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.Store;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.SolutionsShown;

/**
 * {@code POST /solution}: the solution to {@code exercise}. A learner who has not solved it is
 * asked first, and answers by sending {@code give-up} too.
 */
public final class SolutionServlet extends HttpServlet {
  private final Course course;
  private final ExerciseGate gate;
  private final Store store;

  /** The solution's code, and the author's words on why it works. */
  public record Solution(String language, List<ShownFile> code, String whyHtml, boolean gaveUp) {}

  /** What the learner is told before giving up. */
  public record Offer(int hintsLeft) {}

  /** {@code until} is null if no date is set. */
  public record Withheld(@Nullable Instant until) {}

  public SolutionServlet(Course course, ExerciseGate gate, Store store) {
    this.course = course;
    this.gate = gate;
    this.store = store;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    PostedForm form = PostedForm.of(request);
    String id = form.required("exercise");
    ExerciseEntry entry = gate.open(Visitor.of(request), id);
    view(Visitor.of(request).enrol(), entry, form.optional("give-up").isPresent())
        .render(request, response);
  }

  private JspView view(long learner, ExerciseEntry entry, boolean givesUp) {
    Item item = Item.exercise(course, entry.id());
    Optional<Instant> until = gate.withheldUntil(learner, item);
    if (until.isPresent()) {
      return new JspView(
          "learn/exercise/withheld",
          new Withheld(until.filter(date -> date.isBefore(Instant.MAX)).orElse(null)));
    }
    SolutionsShown shown = store.solutionsShown();
    boolean solved = store.answers().progress(learner).solved().contains(item);
    if (!solved && !givesUp && !shown.givenUp(learner).contains(item)) {
      int hintsLeft = entry.hints().size() - store.hints().shown(learner, item);
      return new JspView("learn/exercise/offer", new Offer(hintsLeft));
    }
    shown.record(learner, item, !solved);
    return new JspView(
        "learn/exercise/solution",
        new Solution(
            Kind.of(entry.exercise()).editorMode(),
            entry.exercise().isProject()
                ? ShownFile.of(entry.exercise().solutionFiles())
                : ShownFile.of(entry.exercise().solution().strip()),
            course.html(entry.explanation()),
            !solved));
  }
}
