package org.lectern.grader.kind;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Exercise.WrongAnswer;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/**
 * Adds the hint of a file in {@code wrong/} to a verdict. Two answers can behave the same for
 * different reasons, so a hint is stated as fact only about the code that it was written for.
 */
public final class WrongAnswerHints {
  private static final String DOUBT =
      "A known wrong answer behaves like yours. Its hint may or may not fit your code: ";
  private static final String WORD_OR_OPERATOR = "\\w+|[<>=!]=+|<>|&&|\\|\\||\\S";

  /** The words of a hint that cannot be English: LEFT, getInt, book_id, {@code >=}. */
  private static final Pattern CODE = Pattern.compile("\\w+[A-Z_]\\w*|[<>=!&|]{2,}|[<>]");

  private final List<WrongAnswer> wrongAnswers;
  private final Pattern token;

  public WrongAnswerHints(Exercise exercise) {
    this.wrongAnswers = exercise.wrongAnswers();
    // Neither http://host nor "/*" starts a comment.
    String comment =
        "(?<!:)" + Pattern.quote(exercise.format().comment()) + ".*|(?<!\\S)/\\*(?s:.*?)\\*/";
    this.token = Pattern.compile("(" + comment + ")|" + WORD_OR_OPERATOR);
  }

  /**
   * The verdict with the hint that fits, if there is one.
   *
   * @param diagnosed whether its advice names a mistake that was found in the answer itself
   * @param behavesSame whether a wrong answer does what this answer does
   */
  public Verdict addTo(
      Verdict verdict, String answer, boolean diagnosed, Predicate<WrongAnswer> behavesSame) {
    if (verdict.status() != Status.INCORRECT || wrongAnswers.isEmpty()) {
      return verdict;
    }
    List<String> code = tokens(answer);
    Optional<String> own = hint(wrong -> tokens(wrong.code()).equals(code), behavesSame);
    if (own.isPresent() || diagnosed) {
      return own.map(verdict::withAdvice).orElse(verdict);
    }
    return hint(wrong -> couldFit(wrong, code), behavesSame)
        .map(hint -> (verdict.advice() + "\n\n" + DOUBT + '"' + hint + '"').strip())
        .map(verdict::withAdvice)
        .orElse(verdict);
  }

  private Optional<String> hint(Predicate<WrongAnswer> fits, Predicate<WrongAnswer> behavesSame) {
    return wrongAnswers.stream().filter(fits.and(behavesSame)).map(WrongAnswer::hint).findFirst();
  }

  /** Not if the hint blames code that the answer lacks, or asks for code that it already has. */
  private boolean couldFit(WrongAnswer wrong, List<String> answer) {
    List<String> foreseen = tokens(wrong.code());
    return Pattern.compile(WORD_OR_OPERATOR)
        .matcher(wrong.hint())
        .results()
        .map(MatchResult::group)
        .filter(CODE.asMatchPredicate())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .allMatch(word -> foreseen.contains(word) == answer.contains(word));
  }

  /** Without comments, spaces, letter case and a last semicolon. */
  private List<String> tokens(String code) {
    List<String> all =
        token
            .matcher(code.toLowerCase(Locale.ROOT))
            .results()
            .filter(found -> found.group(1) == null)
            .map(MatchResult::group)
            .toList();
    return !all.isEmpty() && all.get(all.size() - 1).equals(";")
        ? all.subList(0, all.size() - 1)
        : all;
  }
}
