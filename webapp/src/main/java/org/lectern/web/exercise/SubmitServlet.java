package org.lectern.web.exercise;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.lectern.grader.course.Course;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.result.Submissions;
import org.lectern.web.store.Item;

/** {@code POST /submit}: stores {@code code} as an answer to {@code exercise}, and grades it. */
public final class SubmitServlet extends HttpServlet {
  private final Course course;
  private final Submissions submissions;

  public SubmitServlet(Course course, Submissions submissions) {
    this.course = course;
    this.submissions = submissions;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    Form form = Form.of(request);
    String id = form.required("exercise");
    if (course.exercise(id).isEmpty()) {
      throw Rejection.unknown("exercise", id);
    }
    submissions.accept(Item.exercise(id), form.required("code"), request, response);
  }
}
