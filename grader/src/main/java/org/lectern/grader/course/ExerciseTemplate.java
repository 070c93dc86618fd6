package org.lectern.grader.course;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lectern.grader.text.AnswerFiles;

/**
 * An exercise as it is written, with its placeholders. Only its own files are filled: not a shared
 * database, and not what it builds on.
 *
 * @param ownSite the paths of the site's files that are in its own folder
 */
record ExerciseTemplate(ExerciseEntry written, Variants variants, Set<String> ownSite)
    implements Function<Variant, ExerciseEntry> {
  private static final int MAX_DEPTH = 32;

  /** The exercise in its first variant, or as it is written if it has none. */
  static ExerciseEntry first(ExerciseEntry written, YamlFields fields) {
    Variants variants =
        VariantsReader.read(
            fields, String.join("\n", written.title(), written.task(), written.starter()));
    if (variants.isEmpty()) {
      return written;
    }
    ProblemCollector notText = new ProblemCollector();
    for (Path file : CourseFiles.find(written.folder(), MAX_DEPTH, "")) {
      notText
          .attempt(() -> CourseFiles.read(file))
          .ifPresent(text -> VariantsReader.checkNames(text, new FileLocation(file, 1), variants));
    }
    Set<String> ownSite = ExerciseFiles.of(GivenFiles.in(written.folder())).site().keySet();
    return new ExerciseTemplate(written, variants, ownSite).apply(variants.first());
  }

  @Override
  public ExerciseEntry apply(Variant variant) {
    Exercise exercise = written.exercise();
    WrittenOptions options =
        new WrittenOptions(map(written.writtenOptions().values(), texts -> fill(texts, variant)));
    Map<String, String> equivalent = new LinkedHashMap<>();
    written.equivalentMutants().forEach((change, why) -> equivalent.put(variant.fill(change), why));
    return new ExerciseEntry(
        new Exercise(
            exercise.id(),
            exercise.format(),
            options.readBy(exercise.format()),
            variant.fill(exercise.solution()),
            fill(exercise.files(), variant),
            exercise.wrongAnswers().stream()
                .map(
                    wrong ->
                        new Exercise.WrongAnswer(
                            wrong.name(), fill(wrong.files(), variant), variant.fill(wrong.hint())))
                .toList(),
            exercise.javaLevel()),
        options,
        written.folder(),
        variant.fill(written.title()),
        variant.fill(written.task()),
        fill(written.hints(), variant),
        variant.fill(written.explanation()),
        fill(written.starterFiles(), variant),
        map(written.rightAnswers(), files -> fill(files, variant)),
        equivalent,
        written.copiedIn(),
        new Variation<>(variants, variant, this));
  }

  private ExerciseFiles fill(ExerciseFiles files, Variant variant) {
    Map<String, String> site = new TreeMap<>(files.site());
    site.replaceAll((path, text) -> ownSite.contains(path) ? variant.fill(text) : text);
    ProjectFiles project = files.project();
    return new ExerciseFiles(
        fill(files.database(), variant),
        files.given().stream()
            .map(
                one ->
                    one.owner().isEmpty()
                        ? new GivenSource("", one.step(), one.path(), variant.fill(one.code()))
                        : one)
            .toList(),
        site,
        map(files.own(), variant::fill),
        new ProjectFiles(
            fill(project.solution(), variant),
            fill(project.given(), variant),
            fill(project.tests(), variant),
            fill(project.hiddenTests(), variant),
            map(project.encodedResources(), encoded -> fillResource(encoded, variant))));
  }

  private static DatabaseScripts fill(DatabaseScripts database, Variant variant) {
    if (!database.name().isEmpty()) {
      return database;
    }
    Map<String, String> scripts = map(database.byFile(), variant::fill);
    return new DatabaseScripts(
        "",
        scripts.get(DatabaseScripts.SCHEMA),
        scripts.get(DatabaseScripts.DATA),
        database.dialect());
  }

  /** A resource that is not UTF-8 text stays as it is. */
  private static String fillResource(String encoded, Variant variant) {
    byte[] bytes = Base64.getDecoder().decode(encoded);
    String text = new String(bytes, StandardCharsets.UTF_8);
    return Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8))
        ? Base64.getEncoder().encodeToString(variant.fill(text).getBytes(StandardCharsets.UTF_8))
        : encoded;
  }

  private static AnswerFiles fill(AnswerFiles files, Variant variant) {
    return new AnswerFiles(map(files.files(), variant::fill));
  }

  private static List<String> fill(List<String> texts, Variant variant) {
    return texts.stream().map(variant::fill).toList();
  }

  private static <T> Map<String, T> map(Map<String, T> values, UnaryOperator<T> change) {
    Map<String, T> changed = new TreeMap<>(values);
    changed.replaceAll((key, value) -> change.apply(value));
    return changed;
  }
}
