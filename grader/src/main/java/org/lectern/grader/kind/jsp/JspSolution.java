package org.lectern.grader.kind.jsp;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.runtime.container.jsp.JspPageException;
import org.lectern.grader.runtime.container.jsp.JspTemplate;
import org.lectern.grader.runtime.container.jsp.RenderedPage;
import org.lectern.grader.verdict.Failure;

/** An exercise's solution, and the models on which answers are compared with it. */
final class JspSolution {
  private static final Pattern ROW_GROUP = Pattern.compile("(?i)</?t(head|body|foot)\\s*>");

  private final JspTemplate solution;
  private final PageConstants constants;
  private final SampleModels samples;
  private final Map<ViewModel, RenderedPage> pages = new LinkedHashMap<>();
  private final Map<ViewModel, List<String>> outlines = new HashMap<>();

  JspSolution(Exercise exercise, List<ViewModel> models, Map<String, String> includes) {
    try {
      solution = new JspTemplate(exercise.solution(), includes);
    } catch (JspPageException fault) {
      throw new BrokenExerciseException("solution.jsp: " + fault.failure().message());
    }
    constants = PageConstants.of(exercise.solution() + String.join("\n", includes.values()));
    samples =
        new SampleModels(models, exercise.options(JspOptions.class).keep(), constants.texts());
    for (ViewModel model : ModelGenerator.of(samples, constants)) {
      RenderedPage page = solution.render(model.values());
      Failure failure = page.failure();
      if (failure == null) {
        pages.put(model, page);
        outlines.put(model, behaviour(page));
      } else if (models.contains(model)) {
        throw new BrokenExerciseException("solution.jsp: " + failure.message());
      }
    }
  }

  SampleModels samples() {
    return samples;
  }

  /** The models on which every answer is tried. */
  Set<ViewModel> models() {
    return pages.keySet();
  }

  RenderedPage page(ViewModel model) {
    RenderedPage known = pages.get(model);
    return known != null ? known : solution.render(model.values());
  }

  /** The smallest model found on which the answer's page is not the solution's. */
  Optional<ViewModel> counterexample(JspTemplate answer, String source) {
    PageConstants own = PageConstants.of(source);
    return models().stream()
        .filter(model -> differs(answer, model))
        .findFirst()
        .or(
            () ->
                constants.numbers().containsAll(own.numbers())
                    ? Optional.empty()
                    : ModelGenerator.of(samples, own).stream()
                        .filter(model -> differs(answer, model))
                        .findFirst())
        .map(found -> new ModelShrinker(samples).shrink(found, model -> differs(answer, model)));
  }

  /** A model that the solution cannot render proves nothing. */
  boolean differs(JspTemplate answer, ViewModel model) {
    RenderedPage expected = page(model);
    if (expected.failure() != null) {
      return false;
    }
    RenderedPage actual = answer.render(model.values());
    List<String> known = outlines.get(model);
    return !sameText(actual, expected)
        && !behaviour(groupedLike(expected, actual))
            .equals(known != null ? known : behaviour(expected));
  }

  /** How a table's rows are grouped is open, unless the solution groups them. */
  static RenderedPage groupedLike(RenderedPage expected, RenderedPage actual) {
    return ROW_GROUP.matcher(expected.html()).find()
        ? actual
        : new RenderedPage(
            ROW_GROUP.matcher(actual.html()).replaceAll(""),
            actual.failure(),
            actual.unescaped(),
            actual.note());
  }

  /** Whether two renderings are the same page, or both fail. */
  static boolean alike(RenderedPage one, RenderedPage other) {
    return sameText(one, other) || behaviour(one).equals(behaviour(other));
  }

  /** Avoids parsing, which takes longer than rendering. */
  private static boolean sameText(RenderedPage one, RenderedPage other) {
    return one.failure() == null && other.failure() == null && one.html().equals(other.html());
  }

  private static List<String> behaviour(RenderedPage page) {
    return page.failure() == null ? new HtmlOutline(page.html()).keys() : List.of("<failure");
  }
}
