package org.lectern.grader.kind.quiz;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lectern.grader.course.OptionShuffle;
import org.lectern.grader.course.Question;
import org.lectern.grader.text.TypedResponse;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** Judges a response. A verdict's summary is plain text, and its advice is Markdown. */
public final class QuestionJudge {
  private static final String RIGHT = "That is right.";

  /** An error costs no attempt, and a regrade leaves the earlier verdict in force. */
  private static final Verdict CHANGED = Verdict.of(Status.ERROR, Question.CHANGED);

  private final Function<Question.Prediction, Output> runner;

  /** {@code runner} runs a prediction's code, which gives its key. */
  public QuestionJudge(Function<Question.Prediction, Output> runner) {
    this.runner = runner;
  }

  /** The response is the chosen options' or pairs' texts, the lines in their order, or one text. */
  public Verdict judge(Question question, List<String> response) {
    Question.Form form = question.form();
    if (form instanceof Question.Choice choice) {
      return choice(question, choice, response);
    }
    if (form instanceof Question.Ordering ordering) {
      return ordering(question, ordering, response);
    }
    if (form instanceof Question.Matching matching) {
      return matching(question, matching, response);
    }
    String text = String.join("\n", response);
    if (TypedResponse.tidy(text).isEmpty()) {
      return Verdict.of(Status.INVALID, "Type your answer first.");
    }
    if (form instanceof Question.Essay) {
      return Verdict.of(Status.RECEIVED, "Your essay is saved.").withAdvice(question.explanation());
    }
    if (form instanceof Question.ShortText key) {
      return shortText(question, key, TypedResponse.tidy(text));
    }
    if (form instanceof Question.Numeric key) {
      return number(question, key, TypedResponse.numbers(text));
    }
    return prediction(question, runner.apply((Question.Prediction) form), text);
  }

  private static Verdict choice(Question question, Question.Choice choice, List<String> response) {
    List<Question.Option> chosen =
        OptionShuffle.texts(question).stream()
            .distinct()
            .filter(response::contains)
            .map(text -> option(choice, text))
            .toList();
    if (chosen.size() != Set.copyOf(response).size()) {
      return CHANGED;
    }
    if (chosen.isEmpty() || (chosen.size() > 1 && !choice.several())) {
      return Verdict.of(
          Status.INVALID,
          choice.several() ? "Choose at least one of the options." : "Choose one of the options.");
    }
    String reasons =
        chosen.stream()
            .map(
                option ->
                    choice.several()
                        ? option.text()
                            + "\n\n"
                            + (option.correct() ? "**Yes.** " : "**No.** ")
                            + option.why()
                        : option.why())
            .collect(Collectors.joining("\n\n"));
    double share = chosen.stream().mapToDouble(Question.Option::percent).sum() / 100;
    if (!chosen.stream().allMatch(Question.Option::correct)) {
      return partly(share, "Not quite.", reasons);
    }
    if (chosen.size() < choice.rightTexts().size()) {
      return partly(share, "What you chose is right, but there is more.", reasons);
    }
    return verdict(true, RIGHT, (reasons + "\n\n" + question.explanation()).strip());
  }

  /** A learner cannot tell apart options that read the same, so a right one among them counts. */
  private static Question.Option option(Question.Choice choice, String text) {
    return choice.options().stream()
        .filter(option -> option.text().equals(text))
        .max(Comparator.comparing(Question.Option::correct))
        .orElseThrow();
  }

  /** Each item is worth the same. One that is left out counts as wrong. */
  private static Verdict matching(Question question, Question.Matching key, List<String> response) {
    if (!OptionShuffle.texts(question).containsAll(response)) {
      return CHANGED;
    }
    if (response.isEmpty()
        || key.pairs().stream().anyMatch(pair -> matchesChosen(key, pair.item(), response) > 1)) {
      return Verdict.of(Status.INVALID, "Choose one match for each item.");
    }
    long right = key.rightTexts().stream().filter(response::contains).count();
    int all = key.pairs().size();
    return right == all
        ? verdict(true, RIGHT, question.explanation())
        : partly(
            (double) right / all,
            "Not quite. You matched " + right + " of " + all + " correctly.",
            question.explanation());
  }

  private static long matchesChosen(Question.Matching key, String item, List<String> response) {
    return key.matches().stream()
        .filter(match -> response.contains(new Question.Pair(item, match).text()))
        .count();
  }

  private static Verdict ordering(Question question, Question.Ordering key, List<String> response) {
    if (!response.stream()
        .map(TypedResponse::tidy)
        .sorted()
        .toList()
        .equals(key.lines().stream().map(TypedResponse::tidy).sorted().toList())) {
      return CHANGED;
    }
    int inPlace = key.linesInPlace(response);
    boolean right = inPlace == response.size();
    return verdict(
        right,
        right ? RIGHT : "Not quite. Line " + (inPlace + 1) + " is the first that is out of place.",
        question.explanation());
  }

  private static Verdict shortText(Question question, Question.ShortText key, String text) {
    boolean near = ShortAnswers.accepts(key, text, String::equalsIgnoreCase);
    boolean right = key.matchCase() ? ShortAnswers.accepts(key, text, String::equals) : near;
    return verdict(
        right,
        right ? RIGHT : near ? "Nearly: only the letter case differs." : "Not quite.",
        question.explanation());
  }

  private static Verdict number(
      Question question, Question.Numeric key, List<BigDecimal> readings) {
    if (readings.isEmpty()) {
      return Verdict.of(Status.INVALID, "Type a number alone, such as 12 or -0.5.");
    }
    boolean right =
        readings.stream()
            .anyMatch(number -> number.subtract(key.value()).abs().compareTo(key.tolerance()) <= 0);
    return verdict(right, right ? RIGHT : "Not quite.", question.explanation());
  }

  private static Verdict prediction(Question question, Output output, String text) {
    Failure failure = output.failure();
    if (failure != null) {
      return Verdict.of(Status.ERROR, "This question's code does not run. " + failure.message());
    }
    String key = key(output);
    // Values in a row may be set apart as the client does it, or by commas or spaces.
    UnaryOperator<String> plain =
        output.results().isEmpty() ? UnaryOperator.identity() : row -> row.replaceAll("[|,]", " ");
    List<String> expected = TypedResponse.lines(plain.apply(key));
    List<String> typed = TypedResponse.lines(plain.apply(text));
    if (expected.equals(typed)) {
      return verdict(true, RIGHT, question.explanation());
    }
    String summary =
        String.join("\n", expected).equalsIgnoreCase(String.join("\n", typed))
            ? "Nearly: only the letter case differs."
            : String.join("", expected)
                    .replace(" ", "")
                    .equals(String.join("", typed).replace(" ", ""))
                ? "Nearly: only spaces or line breaks differ."
                : "Not quite.";
    return verdict(
        false, summary, "It prints:\n\n" + key.indent(4) + "\n" + question.explanation());
  }

  /** What a learner should predict: the rows of the last query, or else what was printed. */
  public static String key(Output output) {
    if (output.results().isEmpty()) {
      return output.printed();
    }
    return output.results().get(output.results().size() - 1).rows().stream()
        .map(
            row ->
                row.stream()
                    .map(value -> value == null ? "NULL" : value)
                    .collect(Collectors.joining(" | ")))
        .collect(Collectors.joining("\n"));
  }

  private static Verdict verdict(boolean right, String summary, String explanation) {
    return new Verdict(
        right ? Status.CORRECT : Status.INCORRECT,
        right ? 1 : 0,
        summary,
        null,
        explanation,
        null,
        List.of());
  }

  /** Rounded percents must not give full marks to a response that is not right. */
  private static Verdict partly(double share, String summary, String explanation) {
    double score = Math.max(0, Math.min(share, 0.99));
    return new Verdict(Status.INCORRECT, score, summary, null, explanation, null, List.of());
  }
}
