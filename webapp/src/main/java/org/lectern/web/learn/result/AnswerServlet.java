package org.lectern.web.learn.result;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;

/** {@code GET /answers/<id>}: the verdict on one of the visitor's own answers, or that it waits. */
public final class AnswerServlet extends HttpServlet {
  private final Answers answers;
  private final VerdictViews verdictViews;

  public AnswerServlet(Answers answers, VerdictViews verdictViews) {
    this.answers = answers;
    this.verdictViews = verdictViews;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Long> learner = Visitor.of(request).learner();
    Answer answer =
        Optional.of(UrlPaths.idIn(request))
            .filter(id -> id.matches("[0-9]{1,18}"))
            .flatMap(id -> answers.find(Long.parseLong(id)))
            .filter(found -> learner.equals(Optional.of(found.learner())))
            .orElseThrow(() -> HttpException.notFound("You have no such answer."));
    verdictViews.view(answer).render(request, response);
  }
}
