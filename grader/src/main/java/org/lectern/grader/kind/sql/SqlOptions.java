package org.lectern.grader.kind.sql;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.text.Spelling;

/**
 * The front matter of a SQL exercise.
 *
 * @param anyOrder whether row order never counts
 * @param columns which of "named", "ordered" and "typed" the columns must be
 * @param sampleOnly whether no data is generated
 * @param exactMessages whether the wording of a SIGNAL counts
 */
record SqlOptions(
    boolean anyOrder,
    List<String> columns,
    boolean sampleOnly,
    boolean exactMessages,
    List<String> require,
    List<String> forbid,
    List<String> assumptions)
    implements ExerciseOptions {

  private static final List<String> NAMES =
      List.of("order", "columns", "data", "messages", "require", "forbid", "assume");

  static SqlOptions of(WrittenOptions written) {
    for (String name : written.names()) {
      if (!NAMES.contains(name)) {
        throw fault("a SQL exercise has no option \"" + name + "\".", name, NAMES);
      }
    }
    return new SqlOptions(
        !words(written, "order", List.of("any")).isEmpty(),
        words(written, "columns", List.of("named", "ordered", "typed")),
        !words(written, "data", List.of("sample")).isEmpty(),
        !words(written, "messages", List.of("exact")).isEmpty(),
        written.all("require"),
        written.all("forbid"),
        written.all("assume"));
  }

  /** The names are looked up only in a worker, since that loads the classes of SQL's syntax. */
  List<SqlConstruct> required() {
    return require.stream().map(SqlConstruct::named).toList();
  }

  List<SqlConstruct> forbidden() {
    return forbid.stream()
        .filter(each -> BareColumn.named(each) == null)
        .map(SqlConstruct::named)
        .toList();
  }

  List<BareColumn> bareColumns() {
    return forbid.stream().flatMap(each -> Stream.ofNullable(BareColumn.named(each))).toList();
  }

  private static List<String> words(WrittenOptions written, String option, List<String> allowed) {
    for (String word : written.all(option)) {
      if (!allowed.contains(word)) {
        throw fault(option + " cannot be \"" + word + "\".", word, allowed);
      }
    }
    return written.all(option);
  }

  static BrokenExerciseException fault(String problem, String typed, Collection<String> known) {
    String suggestion = Spelling.suggestion(typed, known);
    return WrittenOptions.fault(
        problem
            + (suggestion.isEmpty()
                ? " Choose from: " + String.join(", ", known) + "."
                : suggestion));
  }
}
