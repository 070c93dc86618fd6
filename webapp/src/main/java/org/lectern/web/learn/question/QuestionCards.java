package org.lectern.web.learn.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.OptionShuffle;
import org.lectern.grader.course.Question;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.Secret;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.learn.sample.DialectView;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.ExamDrafts;
import org.lectern.web.store.classes.ExamHold;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.Progress;

/** Makes a learner's {@link QuestionCard}s. */
public record QuestionCards(
    Course course, ExerciseGate gate, Store store, VerdictViews verdictViews) {
  public QuestionCard card(Question question, Optional<Long> learner, Progress progress) {
    return filled(
        question.in(gate.variants().of(learner, Item.question(course, question.id()))),
        learner,
        progress);
  }

  /** The same, for a visitor who may be no learner yet. */
  public QuestionCard card(Question question, Visitor visitor, Progress progress) {
    return filled(
        question.in(gate.variants().of(visitor, Item.question(course, question.id()))),
        visitor.learner(),
        progress);
  }

  private QuestionCard filled(Question question, Optional<Long> learner, Progress progress) {
    Item item = Item.question(course, question.id());
    boolean solved = progress.solved().contains(item);
    if (gate.mask(learner).hides(question.asked())) {
      return new QuestionCard(
          question.id(),
          "",
          "",
          "hidden",
          List.of(),
          List.of(),
          List.of(),
          null,
          "",
          solved,
          null,
          null);
    }
    Optional<Answer> last =
        store
            .answers()
            .latest(progress, item)
            .filter(
                answer -> question.variants().resolve(answer.variant()).equals(question.variant()));
    Optional<ExamHold> exam = gate.exam(learner, item);
    Optional<AnswerFiles> draft =
        exam.flatMap(
            hold ->
                store
                    .teaching()
                    .drafts()
                    .unsubmitted(
                        new ExamDrafts.Owner(learner.orElseThrow(), hold.assignment()), item));
    List<String> response =
        draft.map(Answer::responseIn).or(() -> last.map(Answer::response)).orElse(List.of());
    Question.Form form = question.form();
    return new QuestionCard(
        question.id(),
        version(question),
        course.html(question.prompt()),
        name(form),
        form instanceof Question.Choice ? options(question, response) : List.of(),
        form instanceof Question.Ordering ? lines(question, response) : List.of(),
        form instanceof Question.Matching matching
            ? items(question, matching, response)
            : List.of(),
        form instanceof Question.Prediction prediction
            ? new QuestionCard.Listing(
                Kind.of(prediction.setting()).editorMode(),
                DialectView.of(course, prediction.setting()),
                prediction.code())
            : null,
        String.join("\n", response),
        solved,
        last.filter(answer -> draft.isEmpty()).map(verdictViews::on).orElse(null),
        exam.orElse(null));
  }

  /**
   * Tells whether a page showed today's options or lines. It holds nothing that the page does not.
   */
  static String version(Question question) {
    return Secret.hash(
        "question", Answer.bodyOf(OptionShuffle.texts(question).stream().sorted().toList()));
  }

  private static String name(Question.Form form) {
    if (form instanceof Question.Choice choice) {
      return choice.several() ? "checkbox" : "radio";
    }
    if (form instanceof Question.Ordering) {
      return "order";
    }
    if (form instanceof Question.Matching) {
      return "match";
    }
    if (form instanceof Question.Essay) {
      return "essay";
    }
    if (form instanceof Question.Prediction) {
      return "output";
    }
    return form instanceof Question.Numeric ? "number" : "text";
  }

  private List<QuestionCard.Option> options(Question question, List<String> response) {
    return OptionShuffle.texts(question).stream()
        .map(text -> new QuestionCard.Option(course.html(text), response.contains(text)))
        .toList();
  }

  /** The learner's own order, unless the lines have changed since. */
  private static List<String> lines(Question question, List<String> response) {
    List<String> shuffled = OptionShuffle.texts(question);
    return response.stream().sorted().toList().equals(shuffled.stream().sorted().toList())
        ? response
        : shuffled;
  }

  private List<QuestionCard.ItemToMatch> items(
      Question question, Question.Matching matching, List<String> response) {
    List<QuestionCard.ItemToMatch> items = new ArrayList<>();
    int place = 0;
    for (String item : OptionShuffle.items(question, matching)) {
      List<QuestionCard.Match> matches = new ArrayList<>();
      for (String match : matching.matches()) {
        matches.add(
            new QuestionCard.Match(
                place++, match, response.contains(new Question.Pair(item, match).text())));
      }
      items.add(new QuestionCard.ItemToMatch(course.html(item), matches));
    }
    return items;
  }
}
