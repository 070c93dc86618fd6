package org.lectern.grader.course;

import java.util.function.Function;
import java.util.function.Supplier;

/** A question as it is written, with its placeholders. */
record QuestionTemplate(YamlFields fields, Variants variants, Supplier<Exercise> setting)
    implements Function<Variant, Question> {
  /** The question in its first variant, or as it is written if it has none. */
  static Question first(String yaml, FileLocation start, Function<YamlFields, Exercise> setting) {
    YamlFields fields = YamlFields.parse(yaml, start);
    if (!fields.has(VariantsReader.FIELD)) {
      return QuestionReader.read(fields, () -> setting.apply(fields));
    }
    Variants variants =
        VariantsReader.read(fields, fields.text("ask") + "\n" + fields.text("code", ""));
    VariantsReader.checkNames(yaml, start, variants);
    // The id is the same in every variant, so it is checked as it is written.
    fields.id();
    Question first =
        QuestionReader.read(fields.filledWith(variants.first()), () -> setting.apply(fields));
    QuestionTemplate template =
        new QuestionTemplate(
            fields, variants, () -> ((Question.Prediction) first.form()).setting());
    // A faulty value is reported now, and not when a learner draws it.
    return variants.withEachRow().stream().map(template).toList().get(0);
  }

  @Override
  public Question apply(Variant variant) {
    Question read = QuestionReader.read(fields.filledWith(variant), setting);
    return new Question(
        read.id(),
        read.place(),
        read.prompt(),
        read.explanation(),
        read.form(),
        new Variation<>(variants, variant, this));
  }
}
