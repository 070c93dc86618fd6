package org.lectern.web.exercise;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.View;
import org.lectern.web.http.Visitor;
import org.lectern.web.store.Hints;

/** {@code POST /hint}: the next hint to {@code exercise}, or the last one again. */
public final class HintServlet extends HttpServlet {
  private final Course course;
  private final Hints hints;

  public HintServlet(Course course, Hints hints) {
    this.course = course;
    this.hints = hints;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String id = Form.of(request).required("exercise");
    ExerciseEntry entry = course.exercise(id).orElseThrow(() -> Rejection.unknown("exercise", id));
    if (entry.hints().isEmpty()) {
      throw Rejection.notFound("This exercise has no hints.");
    }
    int number = hints.showNext(Visitor.of(request).enrol(), id, entry.hints().size());
    new View("exercise/hint", Hint.of(course, entry, number)).render(request, response);
  }
}
