package org.lectern.grader.kind.sql.program;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetShrinker;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.Type;

/**
 * Finds the trials at which the solution changes from one kind of outcome to another, such as from
 * success to an error. Random values seldom hit a boundary that is calculated.
 */
final class EdgeFinder {
  private static final int MOST_KINDS = 6;
  private static final int STARTS_FOR_ARGUMENTS = 6;
  private static final int STARTS_FOR_ROWS = 2;
  private static final int MOST_ROWS = 40;

  private final Function<ProgramTrial, @Nullable SolvedTrial> solver;
  private final Set<String> labels;
  private final Map<ProgramTrial, SolvedTrial> edges = new LinkedHashMap<>();

  /**
   * Takes what it needs to know of the solution.
   *
   * @param solver gives null for a trial that cannot be used
   * @param constants the solution's; a value that is one of them is a kind of outcome
   */
  EdgeFinder(Function<ProgramTrial, @Nullable SolvedTrial> solver, List<String> constants) {
    this.solver = solver;
    this.labels = new HashSet<>(constants);
    labels.addAll(List.of("0", "1"));
  }

  List<SolvedTrial> near(List<SolvedTrial> trials, boolean mayDropRows) {
    Map<String, List<SolvedTrial>> kinds =
        trials.stream()
            .filter(solved -> solved.trial().steps().size() == 1)
            .collect(Collectors.groupingBy(this::kind, LinkedHashMap::new, Collectors.toList()));
    for (List<SolvedTrial> alike :
        kinds.values().stream().limit(kinds.size() > 1 ? MOST_KINDS : 0).toList()) {
      alike.stream().limit(STARTS_FOR_ARGUMENTS).forEach(this::moveArguments);
      alike.stream()
          .filter(
              solved ->
                  mayDropRows
                      && solved.trial().data().size() > 2
                      && solved.trial().data().size() <= MOST_ROWS)
          .limit(STARTS_FOR_ROWS)
          .forEach(this::dropRows);
    }
    return List.copyOf(edges.values());
  }

  private String kind(SolvedTrial solved) {
    TrialOutcome outcome = solved.expected();
    SqlError error = outcome.error();
    if (error != null) {
      return error.sqlState() + error.sentence();
    }
    return Stream.ofNullable(outcome.values())
            .flatMap(values -> values.texts().stream().flatMap(List::stream))
            .map(text -> labels.contains(text) ? text : "")
            .toList()
        + new TreeSet<>(outcome.effect().changed().keySet()).toString();
  }

  /** With the fewest rows that still give this outcome, a count is exactly at its threshold. */
  private void dropRows(SolvedTrial start) {
    String kind = kind(start);
    ProgramTrial trial = start.trial();
    Dataset fewest =
        DatasetShrinker.smallest(
            trial.data(),
            data -> {
              SolvedTrial solved = solver.apply(trial.on(data));
              return solved != null && kind(solved).equals(kind);
            });
    List<DatasetValue[]> rows = fewest.allRows();
    keep(solver.apply(trial.on(fewest)));
    if (!rows.isEmpty()) {
      keep(solver.apply(trial.on(fewest.without(rows.subList(rows.size() - 1, rows.size())))));
    }
  }

  private void moveArguments(SolvedTrial start) {
    if (!(start.trial().last() instanceof TrialStep.OfCall call)) {
      return;
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      Type type = call.routine().parameters().get(i).type();
      if (type.isNumber() && call.arguments().get(i).matches("\\d{1,9}(\\.\\d+)?")) {
        int position = i;
        int scale = ColumnShape.ofType("", type).scale();
        Function<Long, @Nullable SolvedTrial> at =
            units ->
                solver.apply(
                    new ProgramTrial(
                        start.trial().data(),
                        List.of(
                            call.with(
                                position, BigDecimal.valueOf(units, scale).toPlainString()))));
        long from = new BigDecimal(call.arguments().get(i)).movePointRight(scale).longValue();
        bisect(at, start, from, from * 8 + 100);
        bisect(at, start, from, Math.max(1, from / 8));
      }
    }
  }

  private void bisect(
      Function<Long, @Nullable SolvedTrial> at, SolvedTrial start, long from, long to) {
    String kind = kind(start);
    SolvedTrial same = start;
    SolvedTrial other = at.apply(to);
    if (other == null || kind(other).equals(kind)) {
      return;
    }
    long inside = from;
    long outside = to;
    while (Math.abs(outside - inside) > 1) {
      long middle = (inside + outside) / 2;
      SolvedTrial solved = at.apply(middle);
      if (solved != null && kind(solved).equals(kind)) {
        inside = middle;
        same = solved;
      } else {
        outside = middle;
        other = solved;
      }
    }
    keep(same);
    keep(other);
  }

  private void keep(@Nullable SolvedTrial solved) {
    if (solved != null) {
      edges.put(solved.trial(), solved);
    }
  }
}
