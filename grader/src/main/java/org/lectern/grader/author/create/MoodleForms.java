package org.lectern.grader.author.create;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lectern.grader.author.create.ImportedQuestion.NotImportable;
import org.lectern.grader.course.Question;

/** Turns the weighted answers of one Moodle question, from GIFT or XML, into Lectern's form. */
final class MoodleForms {
  private final Consumer<String> lost;
  private final List<String> explanation = new ArrayList<>();

  /** The text is Markdown in an option, and plain in a typed answer. The feedback is Markdown. */
  record Answer(String text, double percent, String feedback) {}

  /** {@code lost} is told of each detail that cannot be imported. */
  MoodleForms(Consumer<String> lost) {
    this.lost = lost;
  }

  /** The feedback of the right typed answers, and then the general feedback. */
  String explanation(String general) {
    return (String.join("\n\n", explanation) + "\n\n" + general).strip();
  }

  Question.Form choice(List<Answer> answers, boolean several) throws NotImportable {
    // Moodle drops blank options when it saves a question.
    List<Answer> shown = answers.stream().filter(answer -> !answer.text().isEmpty()).toList();
    List<Question.Option> options = shown.stream().map(answer -> option(answer, several)).toList();
    long right = options.stream().filter(Question.Option::correct).count();
    if (options.size() < 2 || right == 0) {
      throw new NotImportable("it needs two options or more, and a right one among them");
    }
    if (right > 1 && !several) {
      throw new NotImportable(
          "it takes any one of several right options; in GIFT, write an = in an option as \\=");
    }
    Question.Choice choice = new Question.Choice(several, options);
    if (!several && shown.stream().anyMatch(answer -> answer.percent() < 0)) {
      lost.accept("its options with negative marks now score zero");
    } else if (several && !choice.addsUp()) {
      lost.accept(
          "its weights do not add up to 100%, so now only all the right options together earn marks");
      return new Question.Choice(
          true,
          options.stream()
              .map(one -> new Question.Option(one.text(), one.correct(), one.why()))
              .toList());
    } else if (several && shown.stream().anyMatch(answer -> answer.percent() == 0)) {
      lost.accept("its wrong options without a weight now cost all the marks, not none");
    }
    return choice;
  }

  private static Question.Option option(Answer answer, boolean several) {
    double percent = Math.max(-100, Math.min(answer.percent(), 100));
    if (several) {
      return new Question.Option(
          answer.text(), percent > 0, answer.feedback(), percent == 0 ? -100 : percent);
    }
    return new Question.Option(
        answer.text(),
        percent == 100,
        answer.feedback(),
        percent == 100 ? 0 : Math.max(percent, 0));
  }

  static Question.Form trueOrFalse(boolean truth, String ifTrue, String ifFalse) {
    return new Question.Choice(
        false,
        List.of(
            new Question.Option("True", truth, ifTrue),
            new Question.Option("False", !truth, ifFalse)));
  }

  /** A pair without an item is an extra match. */
  static Question.Form matching(List<Question.Pair> written) throws NotImportable {
    List<Question.Pair> pairs =
        written.stream().filter(pair -> !pair.item().isEmpty()).distinct().toList();
    List<String> extra =
        written.stream()
            .filter(pair -> pair.item().isEmpty())
            .map(Question.Pair::match)
            .filter(match -> !match.isEmpty())
            .toList();
    Question.Matching matching = new Question.Matching(pairs, extra);
    if (pairs.isEmpty() || matching.matches().size() < 2 || matching.matches().contains("")) {
      throw new NotImportable("it needs a match for each item, and two different matches");
    }
    if (pairs.stream().map(Question.Pair::item).distinct().count() < pairs.size()) {
      throw new NotImportable("it has the same item twice");
    }
    return matching;
  }

  Question.Form shortText(List<Answer> answers, boolean matchCase) throws NotImportable {
    List<String> texts = accepted(answers).stream().map(Answer::text).toList();
    if (texts.stream().anyMatch(text -> text.matches("(?s).*(?<!\\\\)\\*.*"))) {
      lost.accept("a * in its answer is now a star, not a wildcard");
    }
    return new Question.ShortText(
        texts.stream().map(text -> text.replace("\\*", "*")).toList(), matchCase);
  }

  /** An answer's text is such as {@code 2.5}, {@code 2.5:0.1} or {@code 2..3}. */
  Question.Form number(List<Answer> answers) throws NotImportable {
    List<Answer> accepted = accepted(answers);
    if (accepted.size() > 1) {
      lost.accept("only its first right number is kept");
    }
    String text = accepted.get(0).text();
    String[] parts = text.replace('\u2212', '-').split("\\.\\.|:", 2);
    BigDecimal first = decimal(parts[0]);
    BigDecimal second = parts.length > 1 ? decimal(parts[1]) : BigDecimal.ZERO;
    BigDecimal two = BigDecimal.valueOf(2);
    return text.contains("..")
        ? new Question.Numeric(
            first.add(second).divide(two), second.subtract(first).abs().divide(two))
        : new Question.Numeric(first, second);
  }

  static BigDecimal decimal(String text) throws NotImportable {
    if (!text.strip().matches("[-+]?(\\d{1,99}\\.?\\d{0,99}|\\.\\d{1,99})([eE][-+]?\\d{1,2})?")) {
      throw new NotImportable("\"" + text.strip() + "\" is not a number such as 2.5");
    }
    return new BigDecimal(text.strip());
  }

  /** The typed answers that earn full marks. Their feedback becomes the explanation. */
  private List<Answer> accepted(List<Answer> answers) throws NotImportable {
    List<Answer> accepted =
        answers.stream()
            .filter(answer -> answer.percent() == 100 && !answer.text().isEmpty())
            .toList();
    if (accepted.isEmpty()) {
      throw new NotImportable("no answer earns full marks");
    }
    for (Answer answer : answers) {
      if (answer.percent() > 0 && answer.percent() < 100) {
        lost.accept(
            "its answer \"%s\" now scores zero, not %d%%"
                .formatted(answer.text(), Math.round(answer.percent())));
      }
    }
    if (answers.stream()
        .anyMatch(answer -> answer.percent() < 100 && !answer.feedback().isEmpty())) {
      lost.accept("its feedback on answers for less than full marks is dropped");
    }
    accepted.stream()
        .map(Answer::feedback)
        .filter(text -> !text.isEmpty())
        .distinct()
        .forEach(explanation::add);
    return accepted;
  }
}
