package org.lectern.web.exercise;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.lectern.web.http.Address;
import org.lectern.web.http.View;
import org.lectern.web.http.Visitor;
import org.lectern.web.store.Answers;
import org.lectern.web.store.Progress;

/** {@code GET /exercises/<id>}: an exercise on a page of its own, which needs no lesson. */
public final class ExerciseServlet extends HttpServlet {
  private final Answers answers;
  private final ExerciseCards cards;

  public ExerciseServlet(Answers answers, ExerciseCards cards) {
    this.answers = answers;
    this.cards = cards;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Long> learner = Visitor.of(request).learner();
    Progress progress = learner.map(answers::progress).orElse(Progress.NONE);
    new View("exercise/page", cards.card(Address.idIn(request), learner, progress))
        .render(request, response);
  }
}
