package org.lectern.grader.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the YAML of a question block. */
final class QuestionReader {
  private static final List<String> KINDS =
      List.of("choice", "choices", "text", "number", "output", "order", "match", "essay");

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
          case "match" -> matching(allow(fields, "pairs", "extra"));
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
        Stream.concat(
                Stream.of("id", "kind", "ask", "explain", VariantsReader.FIELD), Stream.of(own))
            .toArray(String[]::new));
    return fields;
  }

  private static Question.Choice choice(YamlFields fields, boolean several) {
    List<Question.Option> options = new ArrayList<>();
    for (YamlFields option : fields.mappings("options")) {
      option.allowOnly("right", "wrong", "why", "percent");
      boolean right = option.has("right");
      if (right == option.has("wrong")) {
        throw new CourseException(
            option.place(), "start an option with either \"right:\" or \"wrong:\".");
      }
      options.add(
          new Question.Option(
              option.text(right ? "right" : "wrong"),
              right,
              option.text("why", ""),
              percent(option, right, several)));
    }
    long right = options.stream().filter(Question.Option::correct).count();
    if (options.size() < 2 || right == 0) {
      throw fields.fault(
          "options", "a choice needs at least two options, and a right one among them.");
    }
    if (right > 1 && !several) {
      throw fields.fault("kind", "several options are right, so write \"kind: choices\".");
    }
    Question.Choice choice = new Question.Choice(several, options);
    if (several
        && choice.weighted()
        && (!choice.addsUp() || options.stream().anyMatch(option -> option.percent() == 0))) {
      throw fields.fault(
          "options",
          "give every option a percent, or none. Those of the right options must add up to 100.");
    }
    return choice;
  }

  private static double percent(YamlFields option, boolean right, boolean several) {
    if (!option.has("percent")) {
      return 0;
    }
    double percent = number(option, "percent").doubleValue();
    if (several && (Math.abs(percent) > 100 || (right ? percent <= 0 : percent >= 0))) {
      throw option.fault(
          "percent", "percent is 1 to 100 for a right option, and -1 to -100 for a wrong one.");
    }
    if (!several && (right || percent <= 0 || percent >= 100)) {
      throw option.fault("percent", "here, only a wrong option has a percent, from 1 to 99.");
    }
    return percent;
  }

  private static Question.Matching matching(YamlFields fields) {
    List<Question.Pair> pairs = new ArrayList<>();
    for (YamlFields pair : fields.mappings("pairs")) {
      pair.allowOnly("item", "match");
      String item = pair.text("item");
      if (pairs.stream().anyMatch(earlier -> earlier.item().equals(item))) {
        throw pair.fault("item", "this item is given twice. Keep one.");
      }
      pairs.add(new Question.Pair(item, pair.text("match")));
    }
    Question.Matching matching = new Question.Matching(pairs, fields.texts("extra"));
    if (pairs.isEmpty()
        || matching.matches().size() < 2
        || matching.extra().stream().anyMatch(String::isBlank)) {
      throw fields.fault(
          "pairs",
          "give pairs of an item and its match, with at least two different matches, none empty.");
    }
    return matching;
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
