package org.lectern.grader.author.create;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.grader.author.create.ImportedQuestion.NotImportable;
import org.lectern.grader.course.Question;

/** One question in Moodle's GIFT format: a prompt, with its answers between braces. */
final class GiftFormat {
  private static final Pattern SHAPE =
      Pattern.compile("(?s)(?:::(.*?)::)?([^{}]*)\\{([^{}]*)}([^{}]*)");
  private static final Pattern ANSWER =
      Pattern.compile("(?s)([=~]?)\\s*(?:%(-?\\d{1,3}(?:\\.\\d+)?)%)?([^#]*)(?:#(.*))?");
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private final String format;
  private final Consumer<String> lost;

  private record Answer(String text, double percent, String feedback) {}

  private GiftFormat(String format, Consumer<String> lost) {
    this.format = format;
    this.lost = lost;
  }

  /** {@code lost} is told of each detail that cannot be imported. */
  static ImportedQuestion read(List<String> lines, Consumer<String> lost) throws NotImportable {
    String text = GiftText.hideEscapes(String.join("\n", lines)).strip();
    Matcher parts = SHAPE.matcher(text);
    if (!parts.matches()) {
      throw new NotImportable(
          text.matches("[^{}]*")
              ? "it is a description, with no answers in braces"
              : "it needs exactly one pair of braces; is a blank line missing, or one too many?");
    }
    String prompt = parts.group(2) + (parts.group(4).isBlank() ? "" : "_____" + parts.group(4));
    if (GiftText.plain(prompt).isEmpty()) {
      throw new NotImportable("it asks nothing");
    }
    if (text.contains("@@PLUGINFILE@@")) {
      lost.accept("its images stay in Moodle");
    }
    GiftFormat gift = new GiftFormat(GiftText.format(prompt, "moodle"), lost);
    String[] body = parts.group(3).split("####", 2);
    List<String> explanation = new ArrayList<>();
    Question.Form form = gift.form(body[0].strip(), explanation);
    if (body.length > 1) {
      explanation.add(gift.markdown(body[1]));
    }
    return new ImportedQuestion(
        GiftText.plain(Objects.requireNonNullElse(parts.group(1), "")),
        gift.markdown(prompt),
        String.join("\n\n", explanation).strip(),
        form);
  }

  private Question.Form form(String body, List<String> explanation) throws NotImportable {
    if (body.isEmpty()) {
      return new Question.Essay();
    }
    if (body.startsWith("#")) {
      List<Answer> accepted = accepted(answers(body.substring(1), "(?=[=~])"), explanation);
      if (accepted.size() > 1) {
        lost.accept("only its first right number is kept");
      }
      return number(GiftText.plain(accepted.get(0).text()));
    }
    if (body.contains("~")) {
      return choice(answers(body, "(?=[=~])"), !body.contains("="));
    }
    if (body.contains("=") && body.contains("->")) {
      throw new NotImportable("it is a matching question");
    }
    if (body.matches("(?s)(T|TRUE|F|FALSE)\\s*(#.*)?")) {
      return trueOrFalse((body + "##").split("#", -1));
    }
    List<String> texts =
        accepted(answers(body, "(?==)"), explanation).stream()
            .map(answer -> GiftText.plain(answer.text()))
            .toList();
    if (texts.stream().anyMatch(text -> text.matches("(?s).*(?<!\\\\)\\*.*"))) {
      lost.accept("a * in its answer is now a star, not a wildcard");
    }
    return new Question.ShortText(
        texts.stream().map(text -> text.replace("\\*", "*")).toList(), false);
  }

  private static List<Answer> answers(String body, String boundary) {
    List<Answer> answers = new ArrayList<>();
    for (String text : body.split(boundary)) {
      Matcher parts = ANSWER.matcher(text.strip());
      if (!text.isBlank() && parts.matches()) {
        double percent =
            parts.group(2) != null
                ? Double.parseDouble(parts.group(2))
                : parts.group(1).equals("~") ? 0 : 100;
        answers.add(
            new Answer(parts.group(3), percent, Objects.requireNonNullElse(parts.group(4), "")));
      }
    }
    return answers;
  }

  /** The typed answers that earn full marks. Their feedback becomes the explanation. */
  private List<Answer> accepted(List<Answer> answers, List<String> explanation)
      throws NotImportable {
    List<Answer> accepted =
        answers.stream()
            .filter(answer -> answer.percent() == 100 && !GiftText.plain(answer.text()).isEmpty())
            .toList();
    if (accepted.isEmpty()) {
      throw new NotImportable("no answer earns full marks");
    }
    if (accepted.size() < answers.size()) {
      lost.accept("its answers for less than full marks are dropped, with their feedback");
    }
    accepted.stream()
        .map(answer -> markdown(answer.feedback()))
        .filter(text -> !text.isEmpty())
        .distinct()
        .forEach(explanation::add);
    return accepted;
  }

  private Question.Form choice(List<Answer> answers, boolean several) throws NotImportable {
    List<Question.Option> options =
        answers.stream()
            .map(
                answer ->
                    new Question.Option(
                        markdown(answer.text()),
                        several ? answer.percent() > 0 : answer.percent() == 100,
                        markdown(answer.feedback())))
            .toList();
    long right = options.stream().filter(Question.Option::correct).count();
    if (options.size() < 2
        || right == 0
        || options.stream().anyMatch(option -> option.text().isEmpty())) {
      throw new NotImportable("it needs two options or more, none empty and one of them right");
    }
    if (right > 1 && !several) {
      throw new NotImportable(
          "it takes any one of several right options; write an = in an option as \\=");
    }
    if (!several
        && answers.stream().anyMatch(answer -> answer.percent() > 0 && answer.percent() < 100)) {
      lost.accept("its options for partial marks are now wrong ones");
    }
    return new Question.Choice(several, options);
  }

  /** The parts are the key, the feedback for a wrong answer, and that for a right one. */
  private Question.Form trueOrFalse(String[] parts) {
    boolean truth = parts[0].startsWith("T");
    return new Question.Choice(
        false,
        List.of(
            new Question.Option("True", truth, markdown(parts[truth ? 2 : 1])),
            new Question.Option("False", !truth, markdown(parts[truth ? 1 : 2]))));
  }

  private static Question.Form number(String text) throws NotImportable {
    try {
      List<BigDecimal> numbers =
          Stream.of(text.replace('\u2212', '-').split("\\.\\.|:", 2))
              .map(part -> new BigDecimal(part.strip()))
              .toList();
      if (numbers.stream().anyMatch(number -> Math.abs(number.scale()) > 300)) {
        throw new NumberFormatException();
      }
      BigDecimal first = numbers.get(0);
      BigDecimal second = numbers.size() > 1 ? numbers.get(1) : BigDecimal.ZERO;
      return text.contains("..")
          ? new Question.Numeric(
              first.add(second).divide(TWO), second.subtract(first).abs().divide(TWO))
          : new Question.Numeric(first, second);
    } catch (NumberFormatException e) {
      throw new NotImportable("\"" + text + "\" is not a number such as 2.5, 2.5:0.1 or 2..3");
    }
  }

  private String markdown(String text) {
    return GiftText.markdown(text, format);
  }
}
