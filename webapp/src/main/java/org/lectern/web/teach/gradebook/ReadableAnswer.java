package org.lectern.web.teach.gradebook;

import java.util.Optional;
import java.util.stream.Collectors;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.assignment.TaskCatalogue;

/** An answer as an instructor reads it. */
public final class ReadableAnswer {
  private ReadableAnswer() {}

  /** The code, or the response to a question, with a choice's options each on a line. */
  public static String of(Answer answer, Course course) {
    if (answer.item().type() == Item.Type.EXERCISE) {
      return answer.files().joined().stripTrailing();
    }
    Optional<Question.Form> form = course.question(answer.item().id()).map(Question::form);
    if (form.orElse(null) instanceof Question.Choice) {
      return answer.response().stream()
          .sorted()
          .map(TaskCatalogue::shortened)
          .collect(Collectors.joining("\n"));
    }
    return String.join("\n", answer.response());
  }
}
