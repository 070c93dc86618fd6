package org.lectern.web.exercise;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.lectern.grader.Grader;
import org.lectern.grader.verdict.Output;
import org.lectern.web.grading.Grading;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.View;
import org.lectern.web.http.Visitor;
import org.lectern.web.result.Run;

/**
 * {@code POST /run}: runs {@code code} as an {@code example}, or in an {@code exercise} on any
 * {@code input}.
 */
public final class RunServlet extends HttpServlet {
  private final Grader grader;
  private final Grading grading;

  public RunServlet(Grader grader, Grading grading) {
    this.grader = grader;
    this.grading = grading;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    Supplier<Output> work = work(Form.of(request));
    CompletableFuture<Output> output = grading.run(Visitor.of(request).enrol(), work);
    View.renderWhenReady(
        output.thenApply(done -> new View("result/run", Run.of(done))), request, response);
  }

  private Supplier<Output> work(Form form) {
    String code = form.required("code");
    if (form.optional("example").isPresent()) {
      String id = form.required("example");
      if (grader.course().example(id).isEmpty()) {
        throw Rejection.unknown("example", id);
      }
      return () -> grader.runExample(id, code);
    }
    String id = form.required("exercise");
    if (grader.course().exercise(id).isEmpty()) {
      throw Rejection.unknown("exercise", id);
    }
    String input = form.optional("input").orElse(null);
    return () -> grader.run(id, code, input);
  }
}
