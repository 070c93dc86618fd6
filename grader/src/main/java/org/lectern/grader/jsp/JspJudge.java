package org.lectern.grader.jsp;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Language;
import org.lectern.grader.http.Field;
import org.lectern.grader.jsp.page.PageFault;
import org.lectern.grader.jsp.page.Rendering;
import org.lectern.grader.jsp.page.Template;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Visit;
import org.lectern.grader.kind.WrongAnswerHints;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** Judges the answers to one JSP exercise. */
final class JspJudge implements Judge {
  private final Exercise exercise;
  private final List<Model> models;
  private final Map<String, String> includes = new TreeMap<>();
  private final @Nullable Reference reference;

  JspJudge(Exercise exercise) {
    this.exercise = exercise;
    try {
      models = Model.parse(exercise.file("model.json"));
    } catch (IllegalArgumentException e) {
      throw new ExerciseFault("model.json: " + e.getMessage());
    }
    includes.putAll(exercise.files());
    includes.keySet().removeIf(name -> !name.startsWith("includes/"));
    reference = exercise.solution().isEmpty() ? null : new Reference(exercise, models, includes);
  }

  @Override
  public Verdict grade(String answer) {
    if (answer.isBlank()) {
      return Verdict.of(Status.INVALID, "The answer is empty. Write the page first.");
    }
    Template template;
    try {
      template = new Template(answer, includes);
    } catch (PageFault fault) {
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
    Model model;
    try {
      model = input == null || input.isBlank() ? models.get(0) : Model.parse(input).get(0);
    } catch (IllegalArgumentException e) {
      return Output.failed(Status.INVALID, "The model cannot be used: " + e.getMessage());
    }
    Rendering page = render(code, model);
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
  public Visit.Result visit(String code, Visit visit) {
    Model model = Model.of(models.get(0).values());
    Model parameters = Model.of(model.values().get("param"));
    parameters.values().putAll(parameters(visit));
    model.values().put("param", parameters.values());
    Rendering page = render(code, model);
    Failure failure = page.failure();
    if (failure != null) {
      return Visit.Result.failed(failure);
    }
    Visit.Message message =
        Visit.Message.of(
            List.of(new Visit.Header("Content-Type", "text/html;charset=UTF-8")),
            page.html().getBytes(StandardCharsets.UTF_8));
    return new Visit.Result(new Visit.Response(200, message), "", "", null);
  }

  @Override
  public Review review() {
    Reference solved = reference();
    List<String> warnings = new ArrayList<>();
    if (solved.models().stream().map(model -> solved.page(model).html()).distinct().count() == 1) {
      warnings.add(
          "the solution's page is the same for every model, so plain HTML passes. Does it read model.json?");
    }
    solved.models().stream()
        .map(solved::page)
        .filter(page -> page.html().contains(Variations.MARKUP))
        .flatMap(page -> page.unescaped().stream())
        .filter(value -> value.text().contains(Variations.MARKUP))
        .map(
            value ->
                "line "
                    + value.line()
                    + " of the solution writes "
                    + value.source()
                    + " unescaped, so an answer that escapes it fails. Escape it, or name it under keep.")
        .distinct()
        .forEach(warnings::add);
    return new Review(warnings, Mutants.of(exercise.solution(), solved.samples()));
  }

  private Verdict incorrect(String code, Template answer, Model model) {
    Reference solved = reference();
    Model plain = model.withTexts((text, path) -> text.replaceAll("[<>&\"']", ""));
    Verdict verdict =
        new Feedback(model, solved.page(model), answer.render(model.values()))
            .verdict(!solved.differs(answer, models.get(0)), !solved.differs(answer, plain));
    return new WrongAnswerHints(exercise, Language.JSP)
        .addTo(verdict, code, false, wrong -> behavesLike(wrong, answer, model));
  }

  private boolean behavesLike(Exercise.WrongAnswer wrong, Template answer, Model counterexample) {
    Template known;
    try {
      known = new Template(wrong.code(), includes);
    } catch (PageFault refused) {
      // The author hears of this from check; it must not stop a learner's verdict.
      return false;
    }
    return Stream.concat(Stream.of(counterexample), reference().models().stream())
        .allMatch(
            model -> Reference.alike(known.render(model.values()), answer.render(model.values())));
  }

  private Rendering render(String code, Model model) {
    try {
      return new Template(code, includes).render(model.values());
    } catch (PageFault fault) {
      return new Rendering("", fault.failure(), List.of(), "");
    }
  }

  private static Map<String, String> parameters(Visit visit) {
    int mark = visit.target().indexOf('?');
    String pairs = mark < 0 ? "" : visit.target().substring(mark + 1);
    if (visit.request().values("Content-Type").stream()
        .anyMatch(type -> type.startsWith(Field.FORM_TYPE))) {
      pairs += "&" + new String(visit.request().body(), StandardCharsets.UTF_8);
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    Field.decode(pairs).forEach(field -> parameters.putIfAbsent(field.name(), field.value()));
    return parameters;
  }

  private Reference reference() {
    if (reference == null) {
      throw new ExerciseFault("solution.jsp: the solution is missing.");
    }
    return reference;
  }
}
