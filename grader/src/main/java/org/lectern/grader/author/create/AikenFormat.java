package org.lectern.grader.author.create;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.author.create.ImportedQuestion.NotImportable;
import org.lectern.grader.course.Question;

/**
 * Moodle's Aiken format: a prompt, options lettered {@code A.} or {@code A)}, and {@code ANSWER:
 * A}.
 */
final class AikenFormat {
  static final Pattern ANSWER = Pattern.compile("(?im)^\\h*ANSWER\\h*:\\h*([A-Z])\\b.*$");

  private static final Pattern OPTION = Pattern.compile("\\h*([A-Za-z])[.)]\\h+(\\S.*)");

  private AikenFormat() {}

  /** Reads one question, whose last line should be its answer. */
  static ImportedQuestion read(List<String> lines) throws NotImportable {
    Matcher answer = ANSWER.matcher(lines.get(lines.size() - 1));
    if (!answer.matches()) {
      throw new NotImportable("it has no line such as ANSWER: A");
    }
    List<String> prompt = new ArrayList<>(List.of(lines.get(0)));
    Map<String, String> texts = new LinkedHashMap<>();
    for (String line : lines.subList(Math.min(1, lines.size() - 1), lines.size() - 1)) {
      Matcher option = OPTION.matcher(line);
      if (!option.matches() && texts.isEmpty()) {
        prompt.add(line);
      } else if (!option.matches()
          || texts.put(option.group(1).toUpperCase(Locale.ROOT), option.group(2)) != null) {
        throw new NotImportable(
            "\"" + line.strip() + "\" is not its next option; is an ANSWER line missing?");
      }
    }
    String right = answer.group(1).toUpperCase(Locale.ROOT);
    if (texts.size() < 2 || !texts.containsKey(right)) {
      throw new NotImportable(
          texts.size() < 2 ? "it has fewer than two options" : "it has no option " + right);
    }
    List<Question.Option> options = new ArrayList<>();
    texts.forEach(
        (letter, text) ->
            options.add(
                new Question.Option(ImportedQuestion.markdown(text), letter.equals(right), "")));
    return new ImportedQuestion(
        "",
        ImportedQuestion.markdown(String.join("\n", prompt)),
        "",
        new Question.Choice(false, options));
  }
}
