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
 * One next step.
 *
 * @param place the part of the answer that it speaks of
 */
public record SqlAdvice(String text, @Nullable Span place) {
  /** Each costs a compilation. */
  private static final int MOST_REPAIRS = 8;

  /**
   * Names the mistake if the evidence shows it.
   *
   * @param clues the solution's
   * @param mends whether a changed answer is rid of the finding
   */
  public static Optional<SqlAdvice> diagnosis(
      FailingDataset finding,
      SqlScript answer,
      SqlScript solution,
      Set<Clue> clues,
      Predicate<String> mends) {
    if (finding.actual().error() != null) {
      return Optional.empty();
    }
    return BeginnerMistakes.in(answer, solution)
        .or(() -> RowSymptoms.certain(finding, answer, solution))
        .or(
            () ->
                Repairs.of(answer, solution, finding, clues).stream()
                    .limit(MOST_REPAIRS)
                    .filter(repair -> mends.test(SqlEdit.apply(repair.edits())))
                    .findFirst()
                    .map(repair -> new SqlAdvice(repair.advice(), repair.place())));
  }

  /** For a finding that has no diagnosis. */
  public static SqlAdvice whereToLook(
      FailingDataset finding, SqlScript answer, SqlScript solution) {
    SqlError error = finding.actual().error();
    return error == null
        ? new GeneralAdvice(finding, answer, solution).best()
        : new SqlAdvice("Your answer must work on any data that the tables allow.", error.span());
  }

  static SqlAdvice of(String text) {
    return new SqlAdvice(text, null);
  }
}
