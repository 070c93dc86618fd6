package org.lectern.web.learn.lesson;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Lesson;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.people.Learners;

/** {@code POST /bookmark}: notes that the learner is reading {@code lesson}. */
public final class BookmarkServlet extends HttpServlet {
  private final Course course;
  private final Learners learners;

  public BookmarkServlet(Course course, Learners learners) {
    this.course = course;
    this.learners = learners;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    String id = PostedForm.of(request).required("lesson");
    Lesson lesson = course.lesson(id).orElseThrow(() -> HttpException.unknown("lesson", id));
    learners.bookmark(Visitor.of(request).enrol(), course.key(), lesson.id());
    response.setStatus(HttpServletResponse.SC_NO_CONTENT);
  }
}
