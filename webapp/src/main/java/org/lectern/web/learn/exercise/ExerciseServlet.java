package org.lectern.web.learn.exercise;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Course;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PageLink;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.Progress;

/** {@code GET /exercises/<id>}: an exercise on a page of its own, which needs no lesson. */
public final class ExerciseServlet extends HttpServlet {
  private final Course course;
  private final Answers answers;
  private final ExerciseCards cards;

  /** {@code lesson} is the first that holds the exercise, if any does. */
  public record Page(ExerciseCard card, @Nullable PageLink lesson) {}

  public ExerciseServlet(Course course, Answers answers, ExerciseCards cards) {
    this.course = course;
    this.answers = answers;
    this.cards = cards;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Long> learner = Visitor.of(request).learner();
    Progress progress = learner.map(answers::progress).orElse(Progress.NONE);
    ExerciseCard card = cards.card(UrlPaths.idIn(request), Visitor.of(request), progress);
    PageLink lesson =
        course.lessons().stream()
            .filter(each -> Item.in(course, each).contains(Item.exercise(course, card.id())))
            .map(PageLink::to)
            .findFirst()
            .orElse(null);
    new JspView("learn/exercise/page", new Page(card, lesson)).render(request, response);
  }
}
