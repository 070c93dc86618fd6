package org.lectern.web.question;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
import org.lectern.grader.quiz.Shuffle;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.result.Submissions;
import org.lectern.web.store.Answer;
import org.lectern.web.store.Item;

/** {@code POST /question}: stores and grades the {@code response} values to {@code question}. */
public final class QuestionServlet extends HttpServlet {
  private final Course course;
  private final Submissions submissions;

  public QuestionServlet(Course course, Submissions submissions) {
    this.course = course;
    this.submissions = submissions;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    Form form = Form.of(request);
    String id = form.required("question");
    Question question = course.question(id).orElseThrow(() -> Rejection.unknown("question", id));
    String body = Answer.bodyOf(responseIn(form, question));
    submissions.accept(Item.question(id), body, request, response);
  }

  /** What a question's card sent, as the grader takes it. */
  public static List<String> responseIn(Form form, Question question) {
    List<String> values = form.all("response");
    return question.form() instanceof Question.Choice ? unshuffle(question, values) : values;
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
