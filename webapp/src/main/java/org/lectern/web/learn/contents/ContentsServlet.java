package org.lectern.web.learn.contents;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.course.Question;
import org.lectern.grader.kind.Kind;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.JspView;
import org.lectern.web.learn.review.Reviews;
import org.lectern.web.store.Store;
import org.lectern.web.store.work.Progress;

/** {@code GET /}. */
public final class ContentsServlet extends HttpServlet {
  private final ExerciseGate gate;
  private final Store store;
  private final Reviews reviews;

  /** The contents, how many questions are {@code due} for review, and the size of the course. */
  public record Front(
      Contents contents, int due, int lessons, int exercises, int questions, boolean teachesSql) {}

  public ContentsServlet(ExerciseGate gate, Store store, Reviews reviews) {
    this.reviews = reviews;
    this.gate = gate;
    this.store = store;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Long> learner = Visitor.of(request).learner();
    Course course = gate.course(learner);
    Progress progress = learner.map(store.answers()::progress).orElse(Progress.NONE);
    Optional<Lesson> bookmark =
        learner
            .flatMap(id -> store.learners().lastLesson(id, course.key()))
            .flatMap(course::lesson);
    Front front =
        new Front(
            Contents.of(course, progress, bookmark),
            learner.map(reviews::due).orElse(0),
            course.lessons().size(),
            course.exercises().size(),
            course.blocks(Question.class).size(),
            course.exercises().values().stream()
                .anyMatch(entry -> Kind.of(entry.exercise()).queriesTables()));
    new JspView("learn/contents/page", front).render(request, response);
  }
}
