package org.lectern.grader.quiz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.grader.course.Question;

/** The order in which a page shows a question's options or lines. It gives no answer away. */
public final class Shuffle {
  private Shuffle() {}

  /** Indexes into the options or lines, the same each time; empty for a question with neither. */
  public static List<Integer> of(Question question) {
    if (question.form() instanceof Question.Choice choice) {
      return scramble(question, choice.options().stream().map(Question.Option::text).toList());
    }
    if (question.form() instanceof Question.Ordering ordering) {
      List<Integer> order = scramble(question, ordering.lines());
      if (Quiz.linesInPlace(ordering, order.stream().map(ordering.lines()::get).toList())
          == order.size()) {
        Collections.rotate(order, 1);
      }
      return order;
    }
    return List.of();
  }

  /** The order depends on the texts alone, so it cannot be undone to find the author's. */
  private static List<Integer> scramble(Question question, List<String> texts) {
    List<Integer> order =
        IntStream.range(0, texts.size())
            .boxed()
            .sorted(Comparator.comparing(texts::get))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(order, new Random(question.id().hashCode()));
    return order;
  }
}
