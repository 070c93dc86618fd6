package org.lectern.grader.sql.feedback;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.sql.clue.Clue;
import org.lectern.grader.sql.edit.Edit;
import org.lectern.grader.sql.run.Script;
import org.lectern.grader.sql.search.Finding;

/**
 * One next step.
 *
 * @param place the part of the answer that it speaks of
 */
public record Advice(String text, @Nullable Span place) {
  /** Each costs a compilation. */
  private static final int MOST_REPAIRS = 8;

  /**
   * Names the mistake if the evidence shows it.
   *
   * @param clues the solution's
   * @param mends whether a changed answer is rid of the finding
   */
  public static Optional<Advice> diagnosis(
      Finding finding, Script answer, Script solution, Set<Clue> clues, Predicate<String> mends) {
    if (finding.actual().error() != null) {
      return Optional.empty();
    }
    return Slips.in(answer, solution)
        .or(() -> Symptoms.certain(finding, answer, solution))
        .or(
            () ->
                Repairs.of(answer, solution, finding, clues).stream()
                    .limit(MOST_REPAIRS)
                    .filter(repair -> mends.test(Edit.apply(repair.edits())))
                    .findFirst()
                    .map(repair -> new Advice(repair.advice(), repair.place())));
  }

  /** For a finding that has no diagnosis. */
  public static Advice whereToLook(Finding finding, Script answer, Script solution) {
    MySqlError error = finding.actual().error();
    return error == null
        ? new Pointers(finding, answer, solution).best()
        : new Advice("Your answer must work on any data that the tables allow.", error.span());
  }

  static Advice of(String text) {
    return new Advice(text, null);
  }
}
