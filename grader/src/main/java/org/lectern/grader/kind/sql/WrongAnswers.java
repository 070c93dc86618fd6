package org.lectern.grader.kind.sql;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.WrongAnswerHints;
import org.lectern.grader.kind.sql.compare.OutcomeComparer;
import org.lectern.grader.kind.sql.compare.RowComparisonRules;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.run.PreparedScript;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.search.SolvedDataset;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.verdict.Verdict;

/** Adds the author's hint when an answer behaves like one of the exercise's wrong answers. */
final class WrongAnswers {
  private final PreparedSqlExercise task;
  private final WrongAnswerHints hints;
  private final Map<Exercise.WrongAnswer, Optional<PreparedScript>> compiled = new HashMap<>();

  WrongAnswers(PreparedSqlExercise task) {
    this.task = task;
    this.hints = new WrongAnswerHints(task.exercise());
  }

  /** The two must have the same outcome on every dataset, and on the counterexample. */
  Verdict addHint(
      Verdict verdict, PreparedScript answer, @Nullable Dataset shown, boolean diagnosed) {
    return hints.addTo(
        verdict,
        answer.script().source(),
        diagnosed,
        wrong ->
            compiled
                .computeIfAbsent(wrong, this::compile)
                .filter(prepared -> behavesLike(prepared, answer, shown))
                .isPresent());
  }

  /** Skips one that does not parse, so that grading goes on. {@code lectern check} reports it. */
  private Optional<PreparedScript> compile(Exercise.WrongAnswer wrong) {
    try {
      return Optional.of(remembering(task.database().compile(task.parse(wrong.code()))));
    } catch (SqlError malformed) {
      return Optional.empty();
    }
  }

  /** Caches its outcomes on the exercise's own datasets, which every wrong answer needs. */
  private PreparedScript remembering(PreparedScript prepared) {
    Set<Dataset> own = Collections.newSetFromMap(new IdentityHashMap<>());
    task.datasets().map(SolvedDataset::data).forEach(own::add);
    Map<Dataset, SqlOutcome> known = new IdentityHashMap<>();
    return new PreparedScript(
        prepared.script(),
        data ->
            own.contains(data) ? known.computeIfAbsent(data, prepared::run) : prepared.run(data));
  }

  private boolean behavesLike(
      PreparedScript wrong, PreparedScript answer, @Nullable Dataset shown) {
    RowComparisonRules rules = task.solution().rules();
    boolean sorted =
        task.onSample().expected().results().stream().anyMatch(rows -> rows.ranks() != null);
    RowComparisonRules relevant =
        new RowComparisonRules(
            rules.rowOrder() && sorted,
            rules.columnNames(),
            rules.columnOrder(),
            rules.arbitraryIds(),
            rules.timestamps());
    // Both ways, since a script without ORDER BY matches any order.
    OutcomeComparer forth = new OutcomeComparer(relevant);
    OutcomeComparer back = new OutcomeComparer(relevant);
    int results = task.onSample().expected().results().size();
    return Stream.concat(Stream.ofNullable(shown), task.datasets().map(SolvedDataset::data))
            .allMatch(
                data -> {
                  SqlOutcome foreseen = wrong.run(data).withLastResults(results);
                  SqlOutcome actual = answer.run(data).withLastResults(results);
                  if (foreseen.error() != null || actual.error() != null) {
                    return foreseen.error() != null
                        && actual.error() != null
                        && foreseen.error().code().equals(actual.error().code());
                  }
                  return ResultColumnsCheck.compare(foreseen, actual, rules).isEmpty()
                      && (foreseen.tied() && actual.tied()
                          || (forth.compare(data, foreseen, actual).isEmpty()
                              && back.compare(data, actual, foreseen).isEmpty()));
                })
        && task.definitionDifference(wrong.script(), answer.script()).isEmpty()
        && (task.programs() == null
            || task.definitionDifference(task.solution().script(), answer.script()).isPresent()
            || task.programs().alike(wrong.script(), answer.script()));
  }
}
