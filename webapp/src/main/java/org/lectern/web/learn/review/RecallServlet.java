package org.lectern.web.learn.review;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.lectern.grader.course.Question;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.access.VariantGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.learn.question.QuestionServlet;
import org.lectern.web.learn.result.VerdictView;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.RecallStrength;

/** {@code POST /recall}: judges the {@code response} values to a {@code question} under review. */
public final class RecallServlet extends HttpServlet {
  private final Workshop workshop;
  private final VariantGate variants;
  private final GradingService grading;
  private final Reviews reviews;
  private final VerdictViews verdictViews;

  /** {@code next} says when the question comes back; it is empty if nothing was judged. */
  public record Recall(VerdictView feedback, String next) {}

  public RecallServlet(
      Workshop workshop,
      VariantGate variants,
      GradingService grading,
      Reviews reviews,
      VerdictViews verdictViews) {
    this.workshop = workshop;
    this.variants = variants;
    this.grading = grading;
    this.reviews = reviews;
    this.verdictViews = verdictViews;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    PostedForm form = PostedForm.of(request);
    String id = form.required("question");
    Question question =
        workshop
            .course()
            .question(id)
            .orElseThrow(() -> HttpException.unknown("question", id))
            .in(variants.posted(request, Item.question(workshop.course(), id)));
    long learner = Visitor.of(request).enrol();
    if (reviews.of(learner).stream().noneMatch(memory -> memory.question().equals(id))) {
      throw HttpException.notFound("This question is not in your review. Answer it in its lesson.");
    }
    List<String> given = QuestionServlet.responseIn(form, question);
    JspView.renderWhenReady(
        grading
            .run(learner, () -> workshop.in(question.variant()).gradeQuestion(id, given))
            .thenApply(verdict -> view(learner, id, verdict)),
        request,
        response);
  }

  private JspView view(long learner, String question, Verdict verdict) {
    boolean right = verdict.status() == Status.CORRECT;
    String next =
        right || verdict.status() == Status.INCORRECT
            ? reviews.record(learner, question, right).map(this::next).orElse("")
            : "";
    return new JspView(
        "learn/review/recall", new Recall(verdictViews.onQuestion(0, verdict), next));
  }

  private String next(RecallStrength memory) {
    return memory.learned()
        ? "You have learned this one. It will not come back."
        : "It comes back " + memory.waitFrom(reviews.now()) + ".";
  }
}
