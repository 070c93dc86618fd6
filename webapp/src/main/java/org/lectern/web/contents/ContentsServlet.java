package org.lectern.web.contents;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Lesson;
import org.lectern.web.http.View;
import org.lectern.web.http.Visitor;
import org.lectern.web.store.Progress;
import org.lectern.web.store.Store;

/** {@code GET /}. */
public final class ContentsServlet extends HttpServlet {
  private final Course course;
  private final Store store;

  public ContentsServlet(Course course, Store store) {
    this.course = course;
    this.store = store;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Long> learner = Visitor.of(request).learner();
    Progress progress = learner.map(store.answers()::progress).orElse(Progress.NONE);
    Optional<Lesson> bookmark =
        learner.flatMap(store.learners()::lastLesson).flatMap(course::lesson);
    new View("contents/page", Contents.of(course, progress, bookmark)).render(request, response);
  }
}
