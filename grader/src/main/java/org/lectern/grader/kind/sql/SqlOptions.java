package org.lectern.grader.kind.sql;

import java.util.Collection;
import java.util.List;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.text.Spelling;

/**
 * The front matter of a SQL exercise.
 *
 * @param anyOrder whether row order never counts
 * @param columns which of "named", "ordered" and "typed" the columns must be
 * @param sampleOnly whether no data is generated
 */
record SqlOptions(
    boolean anyOrder,
    List<String> columns,
    boolean sampleOnly,
    List<SqlConstruct> required,
    List<SqlConstruct> forbidden,
    List<String> assumptions) {

  private static final List<String> NAMES =
      List.of("order", "columns", "data", "require", "forbid", "assume");

  static SqlOptions of(Exercise exercise) {
    for (String name : exercise.options().keySet()) {
      if (!NAMES.contains(name)) {
        throw fault("a SQL exercise has no option \"" + name + "\".", name, NAMES);
      }
    }
    return new SqlOptions(
        !words(exercise, "order", List.of("any")).isEmpty(),
        words(exercise, "columns", List.of("named", "ordered", "typed")),
        !words(exercise, "data", List.of("sample")).isEmpty(),
        exercise.optionList("require").stream().map(SqlConstruct::named).toList(),
        exercise.optionList("forbid").stream().map(SqlConstruct::named).toList(),
        exercise.optionList("assume"));
  }

  private static List<String> words(Exercise exercise, String option, List<String> allowed) {
    for (String word : exercise.optionList(option)) {
      if (!allowed.contains(word)) {
        throw fault(option + " cannot be \"" + word + "\".", word, allowed);
      }
    }
    return exercise.optionList(option);
  }

  static BrokenExerciseException fault(String problem, String typed, Collection<String> known) {
    String suggestion = Spelling.suggestion(typed, known);
    return new BrokenExerciseException(
        "exercise.md: "
            + problem
            + (suggestion.isEmpty()
                ? " Choose from: " + String.join(", ", known) + "."
                : suggestion));
  }
}
