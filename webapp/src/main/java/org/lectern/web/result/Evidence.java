package org.lectern.web.result;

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
public record Evidence(
    List<Grid> data, List<Comparison> comparisons, String text, @Nullable String input) {
  /** The solution's rows, with the missing ones marked, and the answer's, with the extra ones. */
  public record Comparison(Grid expected, Grid actual) {}

  static Evidence of(Counterexample counterexample, boolean isInput) {
    return new Evidence(
        counterexample.data().stream().map(Grid::of).toList(),
        counterexample.differences().stream().map(Evidence::compare).toList(),
        counterexample.text().stripTrailing().stripIndent(),
        isInput ? counterexample.source() : null);
  }

  private static Comparison compare(Difference difference) {
    return new Comparison(
        Grid.of(difference.expected(), Set.copyOf(difference.missing())),
        Grid.of(difference.actual(), Set.copyOf(difference.extra())));
  }
}
