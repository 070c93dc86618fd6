package org.lectern.web.store.work;

import com.google.gson.Gson;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Question;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.web.http.Secret;

/**
 * A hash of all that decides an item's verdicts, without its wording. It is stored, so its inputs
 * are listed here and must not follow changes to a record.
 */
public final class Fingerprint {
  /** By exercise or question, since a sample may have megabytes. */
  private static final Map<Object, String> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

  private Fingerprint() {}

  public static String of(Course course, Item item) {
    Optional<String> known =
        item.type() == Item.Type.EXERCISE
            ? course
                .exercise(item.id())
                .map(
                    entry ->
                        KNOWN.computeIfAbsent(
                            entry, key -> hash(parts(entry.exercise(), entry.writtenOptions()))))
            : course
                .question(item.id())
                .map(
                    question ->
                        KNOWN.computeIfAbsent(question, key -> hash(parts(question.form()))));
    return known.orElseGet(() -> hash(List.of()));
  }

  static String hash(List<?> parts) {
    return Secret.hash("item", new Gson().toJson(parts));
  }

  private static List<?> parts(Exercise exercise, WrittenOptions options) {
    Map<String, String> files = new TreeMap<>(exercise.files().byPath());
    if (!exercise.database().name().isEmpty()) {
      files.put("database", exercise.database().name());
    }
    boolean runsSql =
        exercise.format().usesLessonDatabase() || !exercise.database().byFile().isEmpty();
    if (runsSql && exercise.dialect() != SqlDialect.MARIADB) {
      files.put("dialect", exercise.dialect().word());
    }
    return List.of(
        exercise.format().language(),
        exercise.solution(),
        new TreeMap<>(options.values()),
        files,
        exercise.javaLevel());
  }

  private static List<?> parts(Question.Form form) {
    if (form instanceof Question.Choice choice) {
      return choice.weighted()
          ? choice.options().stream()
              .map(one -> one.correct() + " " + one.percent() + " " + one.text())
              .sorted()
              .toList()
          : List.of(choice.several(), choice.rightTexts());
    }
    if (form instanceof Question.Matching matching) {
      return matching.rightTexts();
    }
    if (form instanceof Question.ShortText text) {
      return List.of(text.accepted(), text.matchCase());
    }
    if (form instanceof Question.Numeric number) {
      return List.of(number.value(), number.tolerance());
    }
    if (form instanceof Question.Prediction prediction) {
      return List.of(parts(prediction.setting(), WrittenOptions.NONE), prediction.code());
    }
    return form instanceof Question.Ordering ordering ? ordering.lines() : List.of("essay");
  }
}
