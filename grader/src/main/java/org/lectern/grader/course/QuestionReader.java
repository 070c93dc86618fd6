package org.lectern.grader.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the YAML of a question block. */
final class QuestionReader {
  private static final List<String> KINDS =
      List.of("choice", "choices", "text", "number", "output", "order", "essay");

  private QuestionReader() {}

  /** {@code setting} gives what a prediction's code runs in. */
  static Question read(YamlFields fields, Supplier<Exercise> setting) {
    String kind = fields.text("kind");
    Question.Form form =
        switch (kind) {
          case "choice", "choices" -> choice(allow(fields, "options"), kind.equals("choices"));
          case "text" -> shortText(allow(fields, "answer", "match-case"));
          case "number" ->
              new Question.Numeric(
                  number(allow(fields, "answer", "tolerance"), "answer"),
                  fields.has("tolerance") ? number(fields, "tolerance").abs() : BigDecimal.ZERO);
          case "output" -> {
            allow(fields, "language", "database", "code");
            yield new Question.Prediction(setting.get(), fields.text("code"));
          }
          case "order" -> ordering(allow(fields, "lines"));
          case "essay" -> {
            allow(fields);
            yield new Question.Essay();
          }
          default ->
              throw fields.fault(
                  "kind", "a question's kind is one of: " + String.join(", ", KINDS) + ".");
        };

    return new Question(
        fields.id(), fields.place("id"), fields.text("ask"), fields.text("explain", ""), form);
  }

  private static YamlFields allow(YamlFields fields, String... own) {
    fields.allowOnly(
        Stream.concat(Stream.of("id", "kind", "ask", "explain"), Stream.of(own))
            .toArray(String[]::new));
    return fields;
  }

  private static Question.Choice choice(YamlFields fields, boolean several) {
    List<Question.Option> options = new ArrayList<>();
    for (YamlFields option : fields.mappings("options")) {
      option.allowOnly("right", "wrong", "why");
      boolean right = option.has("right");
      if (right == option.has("wrong")) {
        throw new CourseException(
            option.place(), "start an option with either \"right:\" or \"wrong:\".");
      }
      options.add(
          new Question.Option(
              option.text(right ? "right" : "wrong"), right, option.text("why", "")));
    }
    long right = options.stream().filter(Question.Option::correct).count();
    if (options.size() < 2 || right == 0) {
      throw fields.fault(
          "options", "a choice needs at least two options, and a right one among them.");
    }
    if (right > 1 && !several) {
      throw fields.fault("kind", "several options are right, so write \"kind: choices\".");
    }
    return new Question.Choice(several, options);
  }

  private static Question.ShortText shortText(YamlFields fields) {
    List<String> accepted = fields.texts("answer");
    if (accepted.isEmpty() || accepted.stream().anyMatch(String::isBlank)) {
      throw fields.fault(
          "answer", "answer is missing. Give the text, or a list of texts, to accept.");
    }
    return new Question.ShortText(accepted, fields.flag("match-case"));
  }

  private static BigDecimal number(YamlFields fields, String key) {
    try {
      return new BigDecimal(fields.text(key).replace('\u2212', '-'));
    } catch (NumberFormatException e) {
      throw fields.fault(key, key + " must be a number such as -3 or 2.5.");
    }
  }

  private static Question.Ordering ordering(YamlFields fields) {
    List<String> lines =
        fields.texts("lines").stream()
            .flatMap(String::lines)
            .filter(line -> !line.isBlank())
            .toList();
    if (lines.stream().map(String::strip).distinct().count() < 2) {
      throw fields.fault("lines", "give at least two different lines, in their right order.");
    }
    return new Question.Ordering(lines);
  }
}
