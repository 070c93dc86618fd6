package org.lectern.grader.author.create;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.author.create.ImportedQuestion.NotImportable;
import org.lectern.grader.author.create.MoodleForms.Answer;
import org.lectern.grader.course.Question;

/** One question in Moodle's GIFT format: a prompt, with its answers between braces. */
final class GiftFormat {
  /** The start of a question's answers, which code in braces hardly ever has. */
  static final Pattern ANSWERS = Pattern.compile("\\{\\s*([=~#]|(T|TRUE|F|FALSE)\\s*[#}])");

  private static final Pattern SHAPE =
      Pattern.compile("(?s)(?:::(.*?)::)?([^{}]*)\\{([^{}]*)}([^{}]*)");
  private static final Pattern CLOZE = Pattern.compile("\\{\\s*\\d*:[A-Z_]{2,}:");
  private static final Pattern ANSWER =
      Pattern.compile("(?s)([=~]?)\\s*(?:%([-+]?\\d{1,3}(?:[.,]\\d*)?)%)?([^#]*)(?:#(.*))?");

  private final String format;
  private final MoodleForms forms;

  private GiftFormat(String format, MoodleForms forms) {
    this.format = format;
    this.forms = forms;
  }

  /** Questions are set apart by blank lines. */
  static List<WrittenQuestion> questions(List<String> lines) {
    List<WrittenQuestion> questions = new ArrayList<>();
    List<String> question = new ArrayList<>();
    int start = 0;
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1);
      if (!line.isBlank() && !line.strip().matches("//.*|\\$CATEGORY:.*")) {
        start = question.isEmpty() ? number : start;
        question.add(line);
      }
      if ((line.isBlank() || number == lines.size()) && !question.isEmpty()) {
        String text = GiftText.hideEscapes(String.join("\n", question)).strip();
        questions.add(new WrittenQuestion(start, lost -> read(text, lost)));
        question.clear();
      }
    }
    return questions;
  }

  private static ImportedQuestion read(String text, Consumer<String> lost) throws NotImportable {
    if (CLOZE.matcher(text).find()) {
      throw new NotImportable(
          "it has a Cloze gap, which is no part of GIFT; write the gap as {=word}");
    }
    Matcher parts = SHAPE.matcher(text);
    if (!parts.matches()) {
      throw new NotImportable(
          text.matches("[^{}]*")
              ? "it is a description, with no answers in braces"
              : "it needs exactly one pair of braces; is a blank line missing, or one too many?");
    }
    String prompt = parts.group(2) + (parts.group(4).isBlank() ? "" : "_____" + parts.group(4));
    GiftFormat gift = new GiftFormat(GiftText.format(prompt, "moodle"), new MoodleForms(lost));
    String body = parts.group(3);
    int general = body.lastIndexOf("####");
    Question.Form form = gift.form((general < 0 ? body : body.substring(0, general)).strip());
    return new ImportedQuestion(
        GiftText.plain(Objects.requireNonNullElse(parts.group(1), "")),
        gift.markdown(prompt),
        gift.forms.explanation(general < 0 ? "" : gift.markdown(body.substring(general + 4))),
        form);
  }

  /** The signs decide the kind, in the order in which Moodle looks for them. */
  private Question.Form form(String body) throws NotImportable {
    if (body.isEmpty()) {
      return new Question.Essay();
    }
    if (body.startsWith("#")) {
      return forms.number(answers(body.substring(1), false));
    }
    if (body.contains("~")) {
      return forms.choice(answers(body, true), !body.contains("="));
    }
    if (body.contains("=") && body.contains("->")) {
      return MoodleForms.matching(pairs(body));
    }
    if (body.matches("(?s)(T|TRUE|F|FALSE)\\s*(#.*)?")) {
      // The key, the feedback for a wrong answer, and that for a right one.
      String[] parts = body.split("#", 3);
      String ifWrong = parts.length > 1 ? markdown(parts[1]) : "";
      String ifRight = parts.length > 2 ? markdown(parts[2]) : "";
      boolean truth = body.startsWith("T");
      return MoodleForms.trueOrFalse(truth, truth ? ifRight : ifWrong, truth ? ifWrong : ifRight);
    }
    return forms.shortText(answers(body, false), false);
  }

  private List<Question.Pair> pairs(String body) throws NotImportable {
    List<Question.Pair> pairs = new ArrayList<>();
    for (String pair : body.split("=", -1)) {
      String[] sides = pair.split("->", 2);
      if (sides.length == 2) {
        pairs.add(new Question.Pair(markdown(sides[0]), GiftText.plain(sides[1])));
      } else if (!pair.isBlank()) {
        throw new NotImportable(
            "\"" + GiftText.plain(pair) + "\" is not a pair such as =item -> match");
      }
    }
    return pairs;
  }

  private List<Answer> answers(String body, boolean options) {
    List<Answer> answers = new ArrayList<>();
    for (String text : body.split("(?=[=~])", -1)) {
      Matcher parts = ANSWER.matcher(text.strip());
      if (!text.isBlank() && parts.matches()) {
        // In a choice, an option before the first sign is a wrong one.
        boolean wrong = parts.group(1).equals("~") || (parts.group(1).isEmpty() && options);
        double percent =
            parts.group(2) != null
                ? Double.parseDouble(parts.group(2).replace(',', '.'))
                : wrong ? 0 : 100;
        answers.add(
            new Answer(
                options ? markdown(parts.group(3)) : GiftText.plain(parts.group(3)),
                percent,
                markdown(Objects.requireNonNullElse(parts.group(4), ""))));
      }
    }
    return answers;
  }

  private String markdown(String text) {
    return GiftText.markdown(text, format);
  }
}
