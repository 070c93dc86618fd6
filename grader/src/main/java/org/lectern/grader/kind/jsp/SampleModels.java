package org.lectern.grader.kind.jsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.text.Spelling;

/** The author's models, and what they say of each path: its values, and whether it may vary. */
final class SampleModels {
  private final List<ViewModel> models;
  private final Map<String, List<@Nullable Object>> values = new LinkedHashMap<>();
  private final Set<String> kept = new LinkedHashSet<>();

  /** {@code codes} are the texts in the solution's expressions. */
  SampleModels(List<ViewModel> models, List<String> keep, Set<String> codes) {
    this.models = models;
    models.forEach(model -> collect(model.values(), ""));
    List<String> names = values.keySet().stream().map(SampleModels::name).toList();
    for (String name : keep) {
      if (!names.contains(name)) {
        throw new BrokenExerciseException(
            "exercise.md: keep names "
                + name
                + ", which model.json lacks."
                + Spelling.suggestion(name, names));
      }
    }
    values.forEach(
        (path, seen) -> {
          boolean isCode =
              seen.stream()
                  .anyMatch(
                      value ->
                          value instanceof String text && !text.isEmpty() && codes.contains(text));
          if (isCode || keep.stream().anyMatch(name -> (name(path) + ".").startsWith(name + "."))) {
            kept.add(path);
          }
        });
  }

  List<ViewModel> models() {
    return models;
  }

  Set<String> paths() {
    return values.keySet();
  }

  List<@Nullable Object> at(String path) {
    return values.getOrDefault(path, List.of());
  }

  /** Whether the path takes only the values that the author wrote. */
  boolean isKept(String path) {
    return kept.contains(path);
  }

  /** Whether an expression such as {@code book.title} seems to read a text that varies. */
  boolean isFreeText(String expression) {
    String last = "." + expression.substring(expression.lastIndexOf('.') + 1);
    return paths().stream()
        .anyMatch(
            path ->
                ("." + path).endsWith(last)
                    && !isKept(path)
                    && at(path).stream().anyMatch(String.class::isInstance));
  }

  private @Nullable Object collect(@Nullable Object value, String path) {
    List<@Nullable Object> seen = values.computeIfAbsent(path, unseen -> new ArrayList<>());
    if (!seen.contains(value)) {
      seen.add(value);
    }
    return ViewModel.mapChildren(value, path, this::collect);
  }

  private static String name(String path) {
    return path.replace("[]", "");
  }
}
