package org.lectern.grader.author.create;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.lectern.grader.course.Question;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** Writes a question as a block for a lesson. */
final class QuestionBlock {
  private QuestionBlock() {}

  static String of(String id, ImportedQuestion question) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("id", id);
    fields.put("kind", "");
    fields.put("ask", question.prompt());
    if (question.form() instanceof Question.Choice choice) {
      fields.put("kind", choice.several() ? "choices" : "choice");
      fields.put("options", choice.options().stream().map(QuestionBlock::option).toList());
    } else if (question.form() instanceof Question.ShortText text) {
      fields.put("kind", "text");
      fields.put("answer", text.accepted());
      if (text.matchCase()) {
        fields.put("match-case", true);
      }
    } else if (question.form() instanceof Question.Matching matching) {
      fields.put("kind", "match");
      fields.put(
          "pairs",
          matching.pairs().stream()
              .map(pair -> new TreeMap<>(Map.of("item", pair.item(), "match", pair.match())))
              .toList());
      if (!matching.extra().isEmpty()) {
        fields.put("extra", matching.extra());
      }
    } else if (question.form() instanceof Question.Essay) {
      fields.put("kind", "essay");
    } else if (question.form() instanceof Question.Numeric number) {
      fields.put("kind", "number");
      fields.put("answer", number.value().toPlainString());
      if (number.tolerance().signum() != 0) {
        fields.put("tolerance", number.tolerance().toPlainString());
      }
    }
    if (!question.explanation().isEmpty()) {
      fields.put("explain", question.explanation());
    }
    DumpSettings style =
        DumpSettings.builder()
            .setDefaultFlowStyle(FlowStyle.BLOCK)
            .setSplitLines(false)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();
    String yaml = new Dump(style).dumpToString(fields);
    String fence = "```";
    while (yaml.contains(fence)) {
      fence += "`";
    }
    return fence + "question\n" + yaml + fence + "\n";
  }

  private static Map<String, Object> option(Question.Option option) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(option.correct() ? "right" : "wrong", option.text());
    if (option.percent() != 0) {
      boolean whole = option.percent() == Math.rint(option.percent());
      fields.put("percent", whole ? (Object) Math.round(option.percent()) : option.percent());
    }
    if (!option.why().isEmpty()) {
      fields.put("why", option.why());
    }
    return fields;
  }
}
