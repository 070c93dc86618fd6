package org.lectern.web.result;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.lectern.web.grading.Grading;
import org.lectern.web.http.View;
import org.lectern.web.http.Visitor;
import org.lectern.web.store.Item;

/** The end of every request that answers something. */
public record Submissions(Grading grading, Feedbacks feedbacks) {
  /** Stores the visitor's answer, and replies with its verdict or with word that it waits. */
  public void accept(
      Item item, String body, HttpServletRequest request, HttpServletResponse response) {
    long learner = Visitor.of(request).enrol();
    View.renderWhenReady(
        grading.submit(learner, item, body).thenApply(feedbacks::view), request, response);
  }
}
