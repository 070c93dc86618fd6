package org.lectern.web.learn.question;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.OptionShuffle;
import org.lectern.grader.course.Question;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.PostedForm;
import org.lectern.web.learn.result.Submissions;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

/** {@code POST /question}: stores and grades the {@code response} values to {@code question}. */
public final class QuestionServlet extends HttpServlet {
  private final Course course;
  private final ExerciseGate gate;
  private final Submissions submissions;

  public QuestionServlet(Course course, ExerciseGate gate, Submissions submissions) {
    this.course = course;
    this.gate = gate;
    this.submissions = submissions;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    PostedForm form = PostedForm.of(request);
    String id = form.required("question");
    Question question =
        course
            .question(id)
            .orElseThrow(() -> HttpException.unknown("question", id))
            .in(gate.variants().posted(request, Item.question(course, id)));
    Visitor visitor = Visitor.of(request);
    if (gate.mask(visitor.absentAccount().or(visitor::learner)).hides(question.asked())) {
      throw new HttpException(
          409, "This question is hidden for now", "This did not count as an attempt.");
    }
    String body = Answer.bodyOf(responseIn(form, question));
    submissions.accept(Item.question(course, id), AnswerFiles.of(body), request, response);
  }

  /** What a question's card sent, as the grader takes it. */
  public static List<String> responseIn(PostedForm form, Question question) {
    if (!form.all("version").stream().allMatch(QuestionCards.version(question)::equals)) {
      throw new HttpException(
          409,
          "This question has changed",
          "Reload the page, and answer it again. This did not count as an attempt.");
    }
    List<String> values = form.all("response");
    if (!(question.form() instanceof Question.Choice
        || question.form() instanceof Question.Matching)) {
      return values;
    }
    List<String> shown = OptionShuffle.texts(question);
    // An item without a match sends an empty value.
    return values.stream()
        .filter(place -> !place.isEmpty())
        .map(place -> optionAt(place, shown))
        .toList();
  }

  /** A place in the shuffled list, which is the same however the author orders the options. */
  private static String optionAt(String place, List<String> shown) {
    if (!place.matches("[0-9]{1,6}") || Integer.parseInt(place) >= shown.size()) {
      throw HttpException.malformed("The question has no such option. Reload the page.");
    }
    return shown.get(Integer.parseInt(place));
  }
}
