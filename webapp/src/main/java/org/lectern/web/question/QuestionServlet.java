package org.lectern.web.question;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
import org.lectern.grader.quiz.Shuffle;
import org.lectern.web.grading.Grading;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.View;
import org.lectern.web.http.Visitor;
import org.lectern.web.result.Feedbacks;
import org.lectern.web.store.Answer;
import org.lectern.web.store.Item;

/** {@code POST /question}: stores and grades the {@code response} values to {@code question}. */
public final class QuestionServlet extends HttpServlet {
  private final Course course;
  private final Grading grading;
  private final Feedbacks feedbacks;

  public QuestionServlet(Course course, Grading grading, Feedbacks feedbacks) {
    this.course = course;
    this.grading = grading;
    this.feedbacks = feedbacks;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    Form form = Form.of(request);
    String id = form.required("question");
    Question question = course.question(id).orElseThrow(() -> Rejection.unknown("question", id));
    List<String> values = form.all("response");
    String body =
        Answer.bodyOf(
            question.form() instanceof Question.Choice ? unshuffle(question, values) : values);
    CompletableFuture<Grading.Receipt> receipt =
        grading.submit(Visitor.of(request).enrol(), Item.question(id), body);
    View.renderWhenReady(receipt.thenApply(feedbacks::view), request, response);
  }

  /** Authors tend to write the right option first, so the page never sees their numbering. */
  private static List<String> unshuffle(Question question, List<String> places) {
    List<Integer> order = Shuffle.of(question);
    List<String> indexes = new ArrayList<>();
    for (String place : places) {
      if (!place.matches("[0-9]{1,4}") || Integer.parseInt(place) >= order.size()) {
        throw Rejection.malformed("The question has no such option. Reload the page.");
      }
      indexes.add(order.get(Integer.parseInt(place)).toString());
    }
    return indexes;
  }
}
