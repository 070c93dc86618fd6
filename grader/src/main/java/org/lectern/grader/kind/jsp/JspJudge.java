package org.lectern.grader.kind.jsp;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.WrongAnswerHints;
import org.lectern.grader.runtime.container.jsp.JspPageException;
import org.lectern.grader.runtime.container.jsp.JspTemplate;
import org.lectern.grader.runtime.container.jsp.RenderedPage;
import org.lectern.grader.runtime.http.FormField;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** Judges the answers to one JSP exercise. */
final class JspJudge implements Judge {
  private final Exercise exercise;
  private final List<ViewModel> models;
  private final Map<String, String> includes = new TreeMap<>();
  private final @Nullable JspSolution reference;

  JspJudge(Exercise exercise) {
    exercise.checkOptions();
    this.exercise = exercise;
    try {
      models = ViewModel.parse(exercise.file("model.json"));
    } catch (IllegalArgumentException e) {
      throw new BrokenExerciseException("model.json: " + e.getMessage());
    }
    includes.putAll(exercise.files().own());
    includes.keySet().removeIf(name -> !name.startsWith("includes/"));
    reference = exercise.solution().isEmpty() ? null : new JspSolution(exercise, models, includes);
  }

  @Override
  public Verdict grade(String answer) {
    if (answer.isBlank()) {
      return Verdict.of(Status.INVALID, "The answer is empty. Write the page first.");
    }
    JspTemplate template;
    try {
      template = new JspTemplate(answer, includes);
    } catch (JspPageException fault) {
      return Verdict.of(fault.failure());
    }
    Failure failure = template.render(models.get(0).values()).failure();
    if (failure != null && failure.status() != Status.INCORRECT) {
      return Verdict.of(failure);
    }
    return reference()
        .counterexample(template, answer)
        .map(model -> incorrect(answer, template, model))
        .orElseGet(
            () ->
                Verdict.of(
                    Status.CORRECT,
                    "Your page is right for the sample model and for every variation of it that was tried."));
  }

  /** {@code input} is a model, in JSON, to use in place of the sample. */
  @Override
  public Output run(String code, @Nullable String input) {
    ViewModel model;
    try {
      model = input == null || input.isBlank() ? models.get(0) : ViewModel.parse(input).get(0);
    } catch (IllegalArgumentException e) {
      return Output.failed(Status.INVALID, "The model cannot be used: " + e.getMessage());
    }
    RenderedPage page = render(code, model);
    // Directives and tags leave blank lines behind.
    String html =
        page.html()
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    return new Output(List.of(), html, page.failure());
  }

  /** The page answers at every path, and reads the query and a posted form as {@code param}. */
  @Override
  public SiteVisit.Result visit(String code, SiteVisit visit) {
    ViewModel model = ViewModel.of(models.get(0).values());
    ViewModel parameters = ViewModel.of(model.values().get("param"));
    parameters.values().putAll(parameters(visit));
    model.values().put("param", parameters.values());
    RenderedPage page = render(code, model);
    Failure failure = page.failure();
    if (failure != null) {
      return SiteVisit.Result.failed(failure);
    }
    SiteVisit.Message message =
        SiteVisit.Message.of(
            List.of(new SiteVisit.Header("Content-Type", "text/html;charset=UTF-8")),
            page.html().getBytes(StandardCharsets.UTF_8));
    return new SiteVisit.Result(new SiteVisit.Response(200, message), "", "", null);
  }

  @Override
  public Review review() {
    JspSolution solved = reference();
    List<String> warnings = new ArrayList<>();
    if (solved.models().stream().map(model -> solved.page(model).html()).distinct().count() == 1) {
      warnings.add(
          "the solution's page is the same for every model, so plain HTML passes. Does it read model.json?");
    }
    solved.models().stream()
        .map(solved::page)
        .filter(page -> page.html().contains(ModelGenerator.MARKUP))
        .flatMap(page -> page.unescaped().stream())
        .filter(value -> value.text().contains(ModelGenerator.MARKUP))
        .map(
            value ->
                "line "
                    + value.line()
                    + " of the solution writes "
                    + value.source()
                    + " unescaped, so an answer that escapes it fails. Escape it, or name it under keep.")
        .distinct()
        .forEach(warnings::add);
    return new Review(warnings, JspMutants.of(exercise.solution(), solved.samples()));
  }

  private Verdict incorrect(String code, JspTemplate answer, ViewModel model) {
    JspSolution solved = reference();
    ViewModel plain = model.withTexts((text, path) -> text.replaceAll("[<>&\"'%+#]", ""));
    Verdict verdict =
        new JspFeedback(model, solved.page(model), answer.render(model.values()))
            .verdict(!solved.differs(answer, models.get(0)), !solved.differs(answer, plain));
    return new WrongAnswerHints(exercise)
        .addTo(verdict, code, false, wrong -> behavesLike(wrong, answer, model));
  }

  private boolean behavesLike(
      Exercise.WrongAnswer wrong, JspTemplate answer, ViewModel counterexample) {
    JspTemplate known;
    try {
      known = new JspTemplate(wrong.code(), includes);
    } catch (JspPageException refused) {
      // lectern check reports this to the author; it must not stop a learner's verdict.
      return false;
    }
    return Stream.concat(Stream.of(counterexample), reference().models().stream())
        .allMatch(
            model ->
                JspSolution.alike(known.render(model.values()), answer.render(model.values())));
  }

  private RenderedPage render(String code, ViewModel model) {
    try {
      return new JspTemplate(code, includes).render(model.values());
    } catch (JspPageException fault) {
      return new RenderedPage("", fault.failure(), List.of(), "");
    }
  }

  private static Map<String, String> parameters(SiteVisit visit) {
    int mark = visit.target().indexOf('?');
    String pairs = mark < 0 ? "" : visit.target().substring(mark + 1);
    if (visit.request().values("Content-Type").stream()
        .anyMatch(type -> type.startsWith(FormField.FORM_TYPE))) {
      pairs += "&" + new String(visit.request().body(), StandardCharsets.UTF_8);
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    FormField.decode(pairs).forEach(field -> parameters.putIfAbsent(field.name(), field.value()));
    return parameters;
  }

  private JspSolution reference() {
    if (reference == null) {
      throw new BrokenExerciseException("solution.jsp: the solution is missing.");
    }
    return reference;
  }
}
