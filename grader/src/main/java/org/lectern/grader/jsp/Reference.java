package org.lectern.grader.jsp;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.jsp.page.PageFault;
import org.lectern.grader.jsp.page.Rendering;
import org.lectern.grader.jsp.page.Template;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.verdict.Failure;

/** An exercise's solution, and the models on which answers are held to it. */
final class Reference {
  private final Template solution;
  private final Constants constants;
  private final Samples samples;
  private final Map<Model, Rendering> pages = new LinkedHashMap<>();
  private final Map<Model, List<String>> outlines = new HashMap<>();

  Reference(Exercise exercise, List<Model> models, Map<String, String> includes) {
    try {
      solution = new Template(exercise.solution(), includes);
    } catch (PageFault fault) {
      throw new ExerciseFault("solution.jsp: " + fault.failure().message());
    }
    constants = Constants.of(exercise.solution() + String.join("\n", includes.values()));
    samples = new Samples(models, exercise.optionList("keep"), constants.texts());
    for (Model model : Variations.of(samples, constants)) {
      Rendering page = solution.render(model.values());
      Failure failure = page.failure();
      if (failure == null) {
        pages.put(model, page);
        outlines.put(model, behaviour(page));
      } else if (models.contains(model)) {
        throw new ExerciseFault("solution.jsp: " + failure.message());
      }
    }
  }

  Samples samples() {
    return samples;
  }

  /** The models that every answer meets. */
  Set<Model> models() {
    return pages.keySet();
  }

  Rendering page(Model model) {
    Rendering known = pages.get(model);
    return known != null ? known : solution.render(model.values());
  }

  /** The smallest model found on which the answer's page is not the solution's. */
  Optional<Model> counterexample(Template answer, String source) {
    Constants own = Constants.of(source);
    return models().stream()
        .filter(model -> differs(answer, model))
        .findFirst()
        .or(
            () ->
                constants.numbers().containsAll(own.numbers())
                    ? Optional.empty()
                    : Variations.of(samples, own).stream()
                        .filter(model -> differs(answer, model))
                        .findFirst())
        .map(found -> new Shrinker(samples).shrink(found, model -> differs(answer, model)));
  }

  /** A model that the solution cannot render proves nothing. */
  boolean differs(Template answer, Model model) {
    Rendering expected = page(model);
    if (expected.failure() != null) {
      return false;
    }
    Rendering actual = answer.render(model.values());
    List<String> known = outlines.get(model);
    return !sameText(actual, expected)
        && !behaviour(actual).equals(known != null ? known : behaviour(expected));
  }

  /** Whether two renderings are the same page, or both fail. */
  static boolean alike(Rendering one, Rendering other) {
    return sameText(one, other) || behaviour(one).equals(behaviour(other));
  }

  /** Spares parsing, which takes longer than rendering. */
  private static boolean sameText(Rendering one, Rendering other) {
    return one.failure() == null && other.failure() == null && one.html().equals(other.html());
  }

  private static List<String> behaviour(Rendering page) {
    return page.failure() == null ? new HtmlOutline(page.html()).keys() : List.of("<failure");
  }
}
