package org.lectern.grader.kind.sql.feedback;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.edit.SqlEdit;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Span;

/**
 * What the learner should do next.
 *
 * @param place the part of the answer that it is about
 */
public record SqlAdvice(String text, @Nullable Span place) {
  /** Each costs a compilation. */
  private static final int MOST_REPAIRS = 8;

  /**
   * Names the mistake if the evidence shows it.
   *
   * @param clues the solution's
   * @param fixes whether a changed answer is right on the failing dataset
   */
  public static Optional<SqlAdvice> diagnosis(
      FailingDataset failing,
      SqlScript answer,
      SqlScript solution,
      Set<Clue> clues,
      Predicate<String> fixes) {
    if (failing.actual().error() != null) {
      return Optional.empty();
    }
    return BeginnerMistakes.in(answer, solution)
        .or(() -> RowSymptoms.certain(failing, answer, solution))
        .or(
            () ->
                Repairs.of(answer, solution, failing, clues).stream()
                    .limit(MOST_REPAIRS)
                    .filter(repair -> fixes.test(SqlEdit.apply(repair.edits())))
                    .findFirst()
                    .map(repair -> new SqlAdvice(repair.advice(), repair.place())));
  }

  /** General advice, for when there is no diagnosis. */
  public static SqlAdvice whereToLook(
      FailingDataset failing, SqlScript answer, SqlScript solution) {
    SqlError error = failing.actual().error();
    return error == null
        ? new GeneralAdvice(failing, answer, solution).best()
        : new SqlAdvice("Your answer must work on any data that the tables allow.", error.span());
  }

  static Optional<SqlAdvice> of(String text) {
    return at(text, null);
  }

  static Optional<SqlAdvice> at(String text, @Nullable Span place) {
    return Optional.of(new SqlAdvice(text, place));
  }
}
