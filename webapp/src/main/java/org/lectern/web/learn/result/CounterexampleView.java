package org.lectern.web.learn.result;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Difference;

/**
 * A counterexample as a page shows it.
 *
 * @param text what to show when there are no comparisons
 * @param input what the learner's code can be run on to see it again, or null
 */
public record CounterexampleView(
    List<TableView> data, List<Comparison> comparisons, String text, @Nullable String input) {
  /** The solution's rows, with the missing ones marked, and the answer's, with the extra ones. */
  public record Comparison(TableView expected, TableView actual) {}

  static CounterexampleView of(Counterexample counterexample, boolean isInput) {
    return new CounterexampleView(
        counterexample.data().stream().map(TableView::of).toList(),
        counterexample.differences().stream().map(CounterexampleView::compare).toList(),
        counterexample.text().stripTrailing().stripIndent(),
        isInput ? counterexample.source() : null);
  }

  private static Comparison compare(Difference difference) {
    return new Comparison(
        TableView.of(difference.expected(), Set.copyOf(difference.missing())),
        TableView.of(difference.actual(), Set.copyOf(difference.extra())));
  }
}
