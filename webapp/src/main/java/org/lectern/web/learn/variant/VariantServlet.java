package org.lectern.web.learn.variant;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Variants;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.classes.LearnerVariants;
import org.lectern.web.store.work.Item;

/**
 * {@code POST /variant}: gives the visitor another variant of an {@code exercise} or a {@code
 * question}.
 */
public final class VariantServlet extends HttpServlet {
  private final Course course;
  private final ExerciseGate gate;
  private final LearnerVariants learners;

  public VariantServlet(Course course, ExerciseGate gate, LearnerVariants learners) {
    this.course = course;
    this.gate = gate;
    this.learners = learners;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Visitor visitor = Visitor.of(request);
    Item item = item(PostedForm.of(request), visitor);
    Variants variants = item.variantsIn(course);
    if (!variants.varies()) {
      throw HttpException.notFound("This task has no other variant.");
    }
    if (!learners.change(visitor.enrol(), item, variants)) {
      throw new HttpException(
          409,
          "No other variant for now",
          "This task is in an assignment. You can ask for another variant when its solution is shown.");
    }
    new JspView("learn/variant/changed", item).render(request, response);
  }

  private Item item(PostedForm form, Visitor visitor) {
    if (form.optional("question").isEmpty()) {
      return Item.exercise(course, gate.open(visitor, form.required("exercise")).id());
    }
    String id = form.required("question");
    return Item.question(
        course, course.question(id).orElseThrow(() -> HttpException.unknown("question", id)).id());
  }
}
