package org.lectern.grader.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The order in which a page shows a question's options or lines. It gives no answer away. */
public final class OptionShuffle {
  private OptionShuffle() {}

  /**
   * The options, the lines, or each item paired with each match; in the same order each time. Empty
   * for other questions.
   */
  public static List<String> texts(Question question) {
    if (question.form() instanceof Question.Choice choice) {
      return scramble(question, choice.options().stream().map(Question.Option::text).toList());
    }
    if (question.form() instanceof Question.Ordering ordering) {
      List<String> lines = scramble(question, ordering.lines());
      if (ordering.linesInPlace(lines) == lines.size()) {
        Collections.rotate(lines, 1);
      }
      return lines;
    }
    if (question.form() instanceof Question.Matching matching) {
      return items(question, matching).stream()
          .flatMap(
              item ->
                  matching.matches().stream().map(match -> new Question.Pair(item, match).text()))
          .toList();
    }
    return List.of();
  }

  public static List<String> items(Question question, Question.Matching matching) {
    return scramble(question, matching.pairs().stream().map(Question.Pair::item).toList());
  }

  /** The order depends on the texts alone, so it tells nothing about the author's order. */
  private static List<String> scramble(Question question, List<String> texts) {
    List<String> shuffled = new ArrayList<>(texts);
    Collections.sort(shuffled);
    Collections.shuffle(shuffled, new Random(question.id().hashCode()));
    return shuffled;
  }
}
