package org.lectern.web.learn.exercise;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.lectern.grader.course.Example;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Variant;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.workshop.OutputText;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.SolutionMask;
import org.lectern.web.access.Visitor;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.learn.result.OutputView;
import org.lectern.web.learn.result.PostedAnswer;
import org.lectern.web.store.work.Item;

/**
 * {@code POST /run}: runs {@code code} as an {@code example}, or in an {@code exercise} on any
 * {@code input}. A project sends {@code files} in place of {@code code}.
 */
public final class RunServlet extends HttpServlet {
  private static final Pattern DEFINITION = Pattern.compile("CREATE (TABLE|.*VIEW) `");
  private static final String HIDDEN =
      "The definitions in this database are hidden for now: one of them answers an assigned exercise.";

  private final Workshop workshop;
  private final ExerciseGate gate;
  private final GradingService grading;

  public RunServlet(Workshop workshop, ExerciseGate gate, GradingService grading) {
    this.workshop = workshop;
    this.gate = gate;
    this.grading = grading;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    Supplier<Output> work = work(request);
    CompletableFuture<Output> output = grading.run(Visitor.of(request).enrol(), work);
    JspView.renderWhenReady(
        output.thenApply(done -> new JspView("learn/result/run", OutputView.of(done))),
        request,
        response);
  }

  private Supplier<Output> work(HttpServletRequest request) {
    PostedForm form = PostedForm.of(request);
    Optional<Long> learner = Visitor.of(request).learner();
    AnswerFiles code = PostedAnswer.in(form);
    HttpException.checkSize(code);
    SolutionMask mask = gate.mask(learner);
    if (form.optional("example").isPresent()) {
      String id = form.required("example");
      Example example =
          workshop.course().example(id).orElseThrow(() -> HttpException.unknown("example", id));
      return masked(
          mask, example.setting(), () -> workshop.runIn(example.setting(), code.joined()));
    }
    String id = form.required("exercise");
    String input = form.optional("input").orElse(null);
    Exercise exercise = gate.open(Visitor.of(request), id).exercise();
    Variant variant = gate.variants().posted(request, gate.item(Item.Type.EXERCISE, id));
    return masked(mask, exercise, () -> workshop.in(variant).run(id, code, input));
  }

  /** {@code SHOW CREATE TABLE} would print a solution that is part of the sample. */
  private static Supplier<Output> masked(
      SolutionMask mask, Exercise setting, Supplier<Output> work) {
    if (!mask.hidesSampleOf(setting)) {
      return work;
    }
    return () -> {
      Output output = work.get();
      return DEFINITION.matcher(OutputText.of(output)).find()
          ? Output.failed(Status.UNSUPPORTED, HIDDEN)
          : output;
    };
  }
}
