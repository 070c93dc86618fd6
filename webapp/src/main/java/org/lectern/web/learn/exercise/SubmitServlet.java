package org.lectern.web.learn.exercise;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.PostedForm;
import org.lectern.web.learn.result.PostedAnswer;
import org.lectern.web.learn.result.Submissions;
import org.lectern.web.store.work.Item;

/**
 * {@code POST /submit}: stores {@code code} or {@code files} as an answer to {@code exercise}, and
 * grades it.
 */
public final class SubmitServlet extends HttpServlet {
  private final ExerciseGate gate;
  private final Submissions submissions;

  public SubmitServlet(ExerciseGate gate, Submissions submissions) {
    this.gate = gate;
    this.submissions = submissions;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    PostedForm form = PostedForm.of(request);
    String id = form.required("exercise");
    Visitor visitor = Visitor.of(request);
    gate.openToAnswer(visitor.absentAccount().or(visitor::learner), id);
    gate.variants().posted(request, gate.item(Item.Type.EXERCISE, id));
    submissions.accept(gate.item(Item.Type.EXERCISE, id), PostedAnswer.in(form), request, response);
  }
}
