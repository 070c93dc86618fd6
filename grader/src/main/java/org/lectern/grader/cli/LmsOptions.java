package org.lectern.grader.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.submission.report.BrightspaceNames;
import org.lectern.grader.submission.report.LmsReport;
import org.lectern.grader.text.GradeSheet;
import org.lectern.grader.text.Lms;
import org.lectern.grader.text.UserFacingException;
import picocli.CommandLine;

/** The options of {@code grade --learners} for a report that an LMS imports. */
final class LmsOptions {
  @CommandLine.Option(
      names = "--column",
      paramLabel = "TITLE",
      description = "For an LMS's format: the title of its column of grades. Default: Lectern.")
  private @Nullable String column;

  @CommandLine.Option(
      names = "--points",
      paramLabel = "NUMBER",
      description =
          "For an LMS's format: what full marks are worth. Default: one point an exercise.")
  private @Nullable BigDecimal points;

  @CommandLine.Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "For Brightspace: its export of the grades, with names and usernames.")
  private @Nullable Path roster;

  boolean given() {
    return column != null || points != null || roster != null;
  }

  /** The report for {@code lms}, on work that came from the download of {@code source}, if any. */
  LmsReport report(Lms lms, @Nullable Lms source, int exercises) {
    if (source != null && source != lms) {
      throw new UserFacingException(
          "This is a download from %s, and %s does not know its ids."
              .formatted(source.title(), lms.title()));
    } else if (source == Lms.BRIGHTSPACE && roster == null) {
      throw new UserFacingException(
          "Brightspace's download has no usernames. Export its grades with first and last names, and give that file as --roster.");
    } else if (lms != Lms.BRIGHTSPACE && roster != null) {
      throw new UserFacingException("Only Brightspace needs --roster, so leave it out.");
    } else if (points != null
        && (points.signum() <= 0
            || points.scale() > 4
            || points.compareTo(BigDecimal.valueOf(1_000_000)) > 0)) {
      throw new UserFacingException(
          "--points is a number above 0 and up to 1000000, such as 10 or 2.5.");
    }
    return new LmsReport(
        lms,
        source != null,
        new GradeSheet.Column(
            Objects.requireNonNullElse(column, "Lectern"),
            Objects.requireNonNullElse(points, BigDecimal.valueOf(exercises))),
        roster == null ? null : BrightspaceNames.read(roster));
  }
}
