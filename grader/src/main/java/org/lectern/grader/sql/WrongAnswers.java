package org.lectern.grader.sql;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Language;
import org.lectern.grader.kind.WrongAnswerHints;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.sql.compare.Comparer;
import org.lectern.grader.sql.compare.Rules;
import org.lectern.grader.sql.data.Dataset;
import org.lectern.grader.sql.run.Outcome;
import org.lectern.grader.sql.run.Program;
import org.lectern.grader.sql.run.Script;
import org.lectern.grader.sql.search.Trial;
import org.lectern.grader.verdict.Verdict;

/** The mistakes that the author foresaw. */
final class WrongAnswers {
  private final Task task;
  private final WrongAnswerHints hints;
  private final Map<Exercise.WrongAnswer, Optional<Program>> programs = new HashMap<>();

  WrongAnswers(Task task) {
    this.task = task;
    this.hints = new WrongAnswerHints(task.exercise(), Language.SQL);
  }

  /** A wrong answer must do what the answer does, on all the data and on what is shown. */
  Verdict addHint(Verdict verdict, Program answer, @Nullable Dataset shown, boolean diagnosed) {
    return hints.addTo(
        verdict,
        answer.script().source(),
        diagnosed,
        wrong ->
            programs
                .computeIfAbsent(wrong, this::compile)
                .filter(program -> behavesLike(program, answer, shown))
                .isPresent());
  }

  /** One that does not parse is for the check to report. It must not cost a learner a verdict. */
  private Optional<Program> compile(Exercise.WrongAnswer wrong) {
    try {
      return Optional.of(remembering(task.lab().compile(new Script(wrong.code()))));
    } catch (MySqlError malformed) {
      return Optional.empty();
    }
  }

  /** Keeps its outcomes on the task's own datasets, which come up for every learner's mistake. */
  private Program remembering(Program program) {
    Set<Dataset> own = Collections.newSetFromMap(new IdentityHashMap<>());
    task.trials().map(Trial::data).forEach(own::add);
    Map<Dataset, Outcome> known = new IdentityHashMap<>();
    return new Program(
        program.script(),
        data -> own.contains(data) ? known.computeIfAbsent(data, program::run) : program.run(data));
  }

  private boolean behavesLike(Program wrong, Program answer, @Nullable Dataset shown) {
    Rules rules = task.solution().rules();
    boolean sorted =
        task.onSample().expected().results().stream().anyMatch(rows -> rows.ranks() != null);
    Rules relevant =
        new Rules(
            rules.rowOrder() && sorted,
            rules.columnNames(),
            rules.columnOrder(),
            rules.arbitraryIds());
    // Both ways, since a script without ORDER BY is content with any order.
    Comparer forth = new Comparer(relevant);
    Comparer back = new Comparer(relevant);
    int results = task.onSample().expected().results().size();
    return Stream.concat(Stream.ofNullable(shown), task.trials().map(Trial::data))
            .allMatch(
                data -> {
                  Outcome foreseen = wrong.run(data).withLastResults(results);
                  Outcome actual = answer.run(data).withLastResults(results);
                  if (foreseen.error() != null || actual.error() != null) {
                    return foreseen.error() != null
                        && actual.error() != null
                        && foreseen.error().number() == actual.error().number();
                  }
                  return Headings.compare(foreseen, actual, rules).isEmpty()
                      && (foreseen.tied() && actual.tied()
                          || (forth.compare(data, foreseen, actual).isEmpty()
                              && back.compare(data, actual, foreseen).isEmpty()));
                })
        && task.definitionFlaw(wrong.script(), answer.script()).isEmpty();
  }
}
