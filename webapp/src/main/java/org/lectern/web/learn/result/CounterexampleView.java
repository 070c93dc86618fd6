package org.lectern.web.learn.result;

import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Table;

/**
 * A counterexample as a page shows it.
 *
 * @param brief the tables and columns that matter
 * @param whole all of them, or null if none is folded
 * @param text what to show when there are no comparisons
 * @param input what the learner's code can be run on to see it again, or null
 */
public record CounterexampleView(
    EvidenceTables brief, @Nullable EvidenceTables whole, String text, @Nullable String input) {
  static CounterexampleView of(Counterexample counterexample, boolean isInput) {
    EvidenceTables brief = tables(counterexample, TableView::brief);
    EvidenceTables whole = tables(counterexample, TableView::of);
    return new CounterexampleView(
        brief,
        whole.equals(brief) ? null : whole,
        counterexample.text().stripTrailing().stripIndent(),
        isInput ? counterexample.source() : null);
  }

  private static EvidenceTables tables(
      Counterexample counterexample, BiFunction<Table, Set<Integer>, TableView> view) {
    return new EvidenceTables(
        counterexample.data().stream()
            .map(table -> view.apply(table, Set.of()))
            .filter(table -> !table.columns().isEmpty())
            .toList(),
        counterexample.differences().stream()
            .map(
                pair ->
                    new EvidenceTables.Comparison(
                        view.apply(pair.expected(), Set.copyOf(pair.missing())),
                        view.apply(pair.actual(), Set.copyOf(pair.extra()))))
            .toList());
  }
}
