package org.lectern.web.learn.exercise;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.work.HintCounts;
import org.lectern.web.store.work.Item;

/** {@code POST /hint}: the next hint to {@code exercise}, or the last one again. */
public final class HintServlet extends HttpServlet {
  private final Course course;
  private final ExerciseGate gate;
  private final HintCounts hints;

  public HintServlet(Course course, ExerciseGate gate, HintCounts hints) {
    this.course = course;
    this.gate = gate;
    this.hints = hints;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String id = PostedForm.of(request).required("exercise");
    Optional<Long> learner = Visitor.of(request).learner();
    ExerciseEntry entry = gate.open(Visitor.of(request), id);
    if (gate.closesHints(learner, Item.exercise(course, id))) {
      throw new HttpException(
          409,
          "No hints for now",
          "This is in an exam, so its hints are closed until the results are released.");
    }
    if (entry.hints().isEmpty()) {
      throw HttpException.notFound("This exercise has no hints.");
    }
    int number =
        hints.showNext(
            Visitor.of(request).enrol(), Item.exercise(course, id), entry.hints().size());
    new JspView("learn/exercise/hint", Hint.of(course, entry, number, gate.mask(learner)))
        .render(request, response);
  }
}
