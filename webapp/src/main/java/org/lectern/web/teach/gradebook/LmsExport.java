package org.lectern.web.teach.gradebook;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.grader.text.GradeSheet;
import org.lectern.grader.text.Lms;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;

/** A gradebook as the file that an LMS imports, with a column for each assignment. */
public record LmsExport(Lms lms, Gradebook book) {
  static List<LmsExport> all(Gradebook book) {
    return Stream.of(Lms.values()).map(lms -> new LmsExport(lms, book)).toList();
  }

  /** The names of the learners whom the LMS could not identify. The file has no row for them. */
  public List<String> leftOut() {
    return book.rows().stream()
        .filter(row -> !included(row))
        .map(row -> row.learner().name())
        .toList();
  }

  String csv() {
    return new GradeSheet(
            book.assignments().stream()
                .map(one -> new GradeSheet.Column(one.title(), one.possible().number()))
                .toList(),
            book.rows().stream()
                .filter(this::included)
                .map(
                    row ->
                        new GradeSheet.Row(
                            person(row.learner()),
                            row.results().stream().map(LmsExport::points).toList(),
                            ""))
                .toList())
        .csv(lms);
  }

  private boolean included(Gradebook.Row row) {
    return person(row.learner()).knownTo(lms);
  }

  /** Anyone can type the address of someone on the roster, and must not get to set their grade. */
  private static GradeSheet.Person person(Member member) {
    String email = member.listing() == Member.Listing.UNCONFIRMED ? "" : member.address();
    return new GradeSheet.Person(
        member.name(), "", member.studentId(), member.username(), email, member.section());
  }

  /** Work that is not begun may not be due yet, so it has no grade. */
  private static Optional<BigDecimal> points(AssignmentResult result) {
    return result.begun() || result.overridden()
        ? Optional.of(result.points().number())
        : Optional.empty();
  }
}
