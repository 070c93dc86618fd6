package org.lectern.web.teach.insight;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.gradebook.ReadableAnswer;

/**
 * What is wrong with an answer. It comes from the verdict, so answers are grouped by behaviour.
 *
 * @param key equal for answers that share the mistake
 */
public record SharedMistake(String key, String kind, String description) {
  /** Quoted text, numbers, aliases and spacing, which differ between reports of one mistake. */
  private static final Pattern PARTICULARS =
      Pattern.compile("(?<!\\w)'[^'\\n]*'|\"[^\"\\n]*\"|\\b\\w+\\.(?=\\w)|[\\d\\s`]");

  /** The first that fits: the author's name for it, the tests it fails, the grader's diagnosis. */
  public static SharedMistake in(Answer answer, Verdict verdict, Course course) {
    if (answer.item().type() == Item.Type.QUESTION) {
      String response = ReadableAnswer.of(answer, course).strip();
      return new SharedMistake(
          response.toLowerCase(Locale.ROOT).replaceAll("\\s+", " "), "The same response", "");
    }
    if (verdict.status() != Status.INCORRECT) {
      String kind = verdict.status() == Status.LIMIT ? "Stopped at a limit" : "Does not run";
      return described(kind, verdict.summary().lines().findFirst().orElse(""));
    }
    Optional<Exercise.WrongAnswer> foreseen =
        course.exercise(answer.item().id()).stream()
            .flatMap(entry -> entry.in(answer.variant()).exercise().wrongAnswers().stream())
            .filter(wrong -> !wrong.hint().isBlank() && verdict.advice().contains(wrong.hint()))
            .findFirst();
    if (foreseen.isPresent()) {
      Exercise.WrongAnswer wrong = foreseen.get();
      return new SharedMistake(
          "foreseen " + wrong.name(), "Foreseen: " + wrong.name(), wrong.hint());
    }
    List<String> failed =
        verdict.tests().stream().filter(test -> !test.passed()).map(TestResult::name).toList();
    if (!failed.isEmpty()) {
      String names = String.join("; ", failed);
      return new SharedMistake("tests " + names, "Fails the same tests", names);
    }
    return described(
        "The same diagnosis", verdict.advice().isBlank() ? verdict.summary() : verdict.advice());
  }

  private static SharedMistake described(String kind, String description) {
    String general = PARTICULARS.matcher(description).replaceAll("").toLowerCase(Locale.ROOT);
    return new SharedMistake(kind + general, kind, description);
  }
}
