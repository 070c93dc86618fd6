package org.lectern.web.question;

import java.util.List;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
import org.lectern.grader.quiz.Shuffle;
import org.lectern.web.result.Feedbacks;
import org.lectern.web.store.Answer;
import org.lectern.web.store.Answers;
import org.lectern.web.store.Item;
import org.lectern.web.store.Progress;

/** Makes a learner's {@link QuestionCard}s. */
public final class QuestionCards {
  private final Course course;
  private final Answers answers;
  private final Feedbacks feedbacks;

  public QuestionCards(Course course, Answers answers, Feedbacks feedbacks) {
    this.course = course;
    this.answers = answers;
    this.feedbacks = feedbacks;
  }

  public QuestionCard card(Question question, Progress progress) {
    Item item = Item.question(question.id());
    Optional<Answer> last = answers.latest(progress, item);
    List<String> response = last.map(Answer::response).orElse(List.of());
    Question.Form form = question.form();
    return new QuestionCard(
        question.id(),
        course.html(question.prompt()),
        name(form),
        form instanceof Question.Choice choice ? options(question, choice, response) : List.of(),
        form instanceof Question.Ordering ordering
            ? lines(question, ordering, response)
            : List.of(),
        form instanceof Question.Prediction prediction
            ? new QuestionCard.Listing(prediction.setting().kind(), prediction.code())
            : null,
        String.join("\n", response),
        progress.solved().contains(item),
        last.map(feedbacks::on).orElse(null));
  }

  private static String name(Question.Form form) {
    if (form instanceof Question.Choice choice) {
      return choice.several() ? "checkbox" : "radio";
    }
    if (form instanceof Question.Ordering) {
      return "order";
    }
    if (form instanceof Question.Prediction) {
      return "output";
    }
    return form instanceof Question.Numeric ? "number" : "text";
  }

  private List<QuestionCard.Option> options(
      Question question, Question.Choice choice, List<String> response) {
    return Shuffle.of(question).stream()
        .map(
            index ->
                new QuestionCard.Option(
                    course.html(choice.options().get(index).text()),
                    response.contains(index.toString())))
        .toList();
  }

  /** The learner's own order, unless the lines have changed since. */
  private static List<String> lines(
      Question question, Question.Ordering ordering, List<String> response) {
    List<String> shuffled = Shuffle.of(question).stream().map(ordering.lines()::get).toList();
    return response.stream().sorted().toList().equals(shuffled.stream().sorted().toList())
        ? response
        : shuffled;
  }
}
