package org.lectern.web.classes.gradebook;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
import org.lectern.web.classes.assignment.Catalogue;
import org.lectern.web.store.Answer;
import org.lectern.web.store.Item;

/** An answer as an instructor reads it. */
public final class Written {
  private Written() {}

  /** The code, or the response to a question, with a choice's numbers turned back into words. */
  public static String of(Answer answer, Course course) {
    if (answer.item().type() == Item.Type.EXERCISE) {
      return answer.body().stripTrailing();
    }
    Optional<Question.Form> form = course.question(answer.item().id()).map(Question::form);
    if (form.orElse(null) instanceof Question.Choice choice) {
      return answer.response().stream()
          .sorted()
          .map(index -> option(choice.options(), index))
          .collect(Collectors.joining("\n"));
    }
    return String.join("\n", answer.response());
  }

  private static String option(List<Question.Option> options, String index) {
    return index.matches("[0-9]{1,4}") && Integer.parseInt(index) < options.size()
        ? Catalogue.shortened(options.get(Integer.parseInt(index)).text())
        : "(an option that the question no longer has)";
  }
}
