package org.lectern.grader.author.create;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.author.create.ImportedQuestion.NotImportable;
import org.lectern.grader.course.Question;

/**
 * Moodle's Aiken format: a prompt, options lettered {@code A.} or {@code A)}, and {@code ANSWER:
 * A}.
 */
final class AikenFormat {
  private static final Pattern ANSWER = Pattern.compile("(?i)ANSWER\\h*:\\h*(.*)");
  private static final Pattern LETTER =
      Pattern.compile("(?i)([A-Z])\\b(?!\\h*(?:[,;&/+]|and|or)?\\h*[A-Z]\\h*(?:,|$)).*");
  private static final Pattern OPTION = Pattern.compile("([A-Z][.)]|[a-z][.)](?=\\h))\\h*(\\S.*)");

  private final int start;
  private final List<String> prompt = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private String answer = "";

  private AikenFormat(int start) {
    this.start = start;
  }

  /** How many questions have options and then an answer line. */
  static long count(List<String> lines) {
    return split(lines).stream()
        .filter(
            one ->
                !one.options.isEmpty() && !one.answer.isEmpty() && !one.answer.matches(".*[{}].*"))
        .count();
  }

  static List<WrittenQuestion> questions(List<String> lines) {
    return split(lines).stream()
        .map(one -> new WrittenQuestion(one.start, lost -> one.read()))
        .toList();
  }

  /** As in Moodle, other text after the options starts the next question. */
  private static List<AikenFormat> split(List<String> lines) {
    List<AikenFormat> questions = new ArrayList<>();
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1).strip();
      if (!line.isEmpty()
          && (questions.isEmpty() || !questions.get(questions.size() - 1).take(line))) {
        AikenFormat next = new AikenFormat(number);
        next.take(line);
        questions.add(next);
      }
    }
    return questions;
  }

  /** Adds the line, if it belongs to this question. */
  private boolean take(String line) {
    if (!answer.isEmpty()) {
      return false;
    } else if (ANSWER.matcher(line).matches()) {
      answer = line;
    } else if (OPTION.matcher(line).matches()
        && (!options.isEmpty() || (!prompt.isEmpty() && place(line) == 0))) {
      options.add(line);
    } else if (options.isEmpty()) {
      prompt.add(line);
    } else {
      return false;
    }
    return true;
  }

  private static int place(String lettered) {
    return Character.toUpperCase(lettered.charAt(0)) - 'A';
  }

  private ImportedQuestion read() throws NotImportable {
    Matcher key = ANSWER.matcher(answer);
    if (!key.matches()) {
      throw new NotImportable("it has no line such as ANSWER: A");
    } else if (options.size() < 2) {
      throw new NotImportable("it needs a question, and two options or more that start at A");
    } else if (!LETTER.matcher(key.group(1)).matches()) {
      throw new NotImportable("\"" + answer + "\" does not name exactly one option");
    }
    int right = place(key.group(1));
    if (right >= options.size()) {
      throw new NotImportable("it has no option " + (char) ('A' + right));
    }
    List<Question.Option> read = new ArrayList<>();
    for (String option : options) {
      if (place(option) != read.size()) {
        throw new NotImportable(
            "\"" + option + "\" is not its next option; is an ANSWER line missing?");
      }
      read.add(
          new Question.Option(
              MoodleText.markdown(option.substring(2), "plain"), read.size() == right, ""));
    }
    return new ImportedQuestion(
        "",
        MoodleText.markdown(String.join("\n", prompt), "plain"),
        "",
        new Question.Choice(false, read));
  }
}
