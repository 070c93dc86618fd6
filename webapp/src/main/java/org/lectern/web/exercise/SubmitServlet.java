package org.lectern.web.exercise;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.course.Course;
import org.lectern.web.grading.Grading;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.View;
import org.lectern.web.http.Visitor;
import org.lectern.web.result.Feedbacks;
import org.lectern.web.store.Item;

/** {@code POST /submit}: stores {@code code} as an answer to {@code exercise}, and grades it. */
public final class SubmitServlet extends HttpServlet {
  private final Course course;
  private final Grading grading;
  private final Feedbacks feedbacks;

  public SubmitServlet(Course course, Grading grading, Feedbacks feedbacks) {
    this.course = course;
    this.grading = grading;
    this.feedbacks = feedbacks;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    Form form = Form.of(request);
    String id = form.required("exercise");
    if (course.exercise(id).isEmpty()) {
      throw Rejection.unknown("exercise", id);
    }
    CompletableFuture<Grading.Receipt> receipt =
        grading.submit(Visitor.of(request).enrol(), Item.exercise(id), form.required("code"));
    View.renderWhenReady(receipt.thenApply(feedbacks::view), request, response);
  }
}
