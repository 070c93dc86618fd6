package org.lectern.grader.submission;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.text.Lms;

/**
 * What the name of a file or folder in an LMS's bulk download says.
 *
 * @param id the same for all of one learner's files. Blackboard's starts with the assignment's
 *     title.
 * @param time when it was handed in, as the LMS writes it; empty if the download has only the
 *     newest
 * @param upload Canvas's number for the file, which is larger for a later one
 * @param file the name that the learner gave it; empty for a folder, and for Blackboard's receipt
 */
record DownloadName(
    Lms lms, String learner, String id, boolean late, String time, long upload, String file) {
  /** A group without a number is Moodle's default group. */
  private static final Pattern MOODLE =
      Pattern.compile("(.+?)(?:_(\\d+))?_assignsubmission_[a-z]+(?:_(.*))?");

  private static final Pattern BLACKBOARD =
      Pattern.compile("(.+?)_attempt_(\\d{4}(?:-\\d\\d){5})(?:\\.txt|_(.+))");

  /** The part with a year and a time ends the name, which may itself have parts. */
  private static final Pattern BRIGHTSPACE =
      Pattern.compile(
          "(\\d+)-\\d+ - (.+?) - ((?:(?! - ).)*?\\b20\\d\\d\\b(?:(?! - ).)*?\\d{2}(?:(?! - ).)*)(?: - (.+))?");

  private static final Pattern CANVAS =
      Pattern.compile(
          "(?:([^ ]*?)_)??(LATE_|late_)?(\\d+|anon_[A-Za-z0-9]{5})_(?:(\\d{1,18})_(.+)|((?:text|link)\\.html))");

  static Optional<DownloadName> of(String written, boolean folder) {
    // macOS writes an accent as a letter and a mark.
    String name = Normalizer.normalize(written, Normalizer.Form.NFC);
    Matcher parts = MOODLE.matcher(name);
    if (parts.matches()) {
      return Optional.of(
          new DownloadName(
              Lms.MOODLE, parts.group(1), part(parts, 2), false, "", 0, part(parts, 3)));
    } else if (parts.usePattern(BLACKBOARD).matches()) {
      return Optional.of(
          new DownloadName(
              Lms.BLACKBOARD, "", parts.group(1), false, parts.group(2), 0, part(parts, 3)));
    } else if (parts.usePattern(BRIGHTSPACE).matches() && (folder || parts.group(4) != null)) {
      return Optional.of(
          new DownloadName(
              Lms.BRIGHTSPACE,
              parts.group(2),
              parts.group(1),
              false,
              parts.group(3),
              0,
              part(parts, 4)));
    } else if (parts.usePattern(CANVAS).matches() && !folder) {
      long upload = parts.group(4) == null ? 0 : Long.parseLong(parts.group(4));
      return Optional.of(
          new DownloadName(
              Lms.CANVAS,
              part(parts, 1),
              parts.group(3),
              parts.group(2) != null,
              "",
              upload,
              part(parts, 5) + part(parts, 6)));
    }
    return Optional.empty();
  }

  /** Tells learners apart, even two of the same name. */
  String key() {
    return id.isEmpty() ? learner : id;
  }

  private static String part(Matcher parts, int group) {
    return Objects.requireNonNullElse(parts.group(group), "");
  }
}
