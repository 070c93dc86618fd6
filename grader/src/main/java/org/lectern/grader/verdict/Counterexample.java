package org.lectern.grader.verdict;

import java.util.List;
import org.lectern.grader.text.VisibleText;

/**
 * The smallest input found on which answer and solution differ.
 *
 * @param source what the learner can run again: the INSERT statements that fill the empty schema, a
 *     Java call, or a program's input
 * @param text the input and both outcomes, as plain text
 * @param data the rows that {@code source} inserts; empty unless the exercise has a database
 * @param differences both outcomes as tables; empty when only {@code text} can show them
 */
public record Counterexample(
    String source, String text, List<Table> data, List<Difference> differences) {
  /** Writes the text's invisible characters as code points. The source stays, since it must run. */
  public Counterexample {
    text = VisibleText.of(text);
  }
}
