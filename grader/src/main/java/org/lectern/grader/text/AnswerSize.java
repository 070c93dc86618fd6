package org.lectern.grader.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Optional;

/** The size limit of an answer, and of the input that it is run on. */
public final class AnswerSize {
  public static final int MAX_FILES = 100;
  public static final int MAX_KILOBYTES_IN_ALL = 256;
  private static final int MAX_PATH = 255;
  private static final int MAX_KILOBYTES = 64;

  public static final String TOO_LARGE =
      "The answer is larger than the size limit of " + MAX_KILOBYTES + " KB.";

  private AnswerSize() {}

  public static boolean pastLimit(String text) {
    int limit = MAX_KILOBYTES << 10;
    return text.length() > limit || text.getBytes(UTF_8).length > limit;
  }

  /** The limit that an answer's files pass, as a sentence for the learner. */
  public static Optional<String> fault(AnswerFiles answer) {
    Map<String, String> files = answer.files();
    if (files.size() > MAX_FILES) {
      return Optional.of("The answer has more files than the limit of " + MAX_FILES + ".");
    }
    long bytes = 0;
    for (Map.Entry<String, String> file : files.entrySet()) {
      if (file.getKey().length() > MAX_PATH) {
        return Optional.of(
            "A file's path is longer than the limit of " + MAX_PATH + " characters.");
      } else if (pastLimit(file.getValue())) {
        return Optional.of(
            files.size() == 1 ? TOO_LARGE : TOO_LARGE.replace("The answer", file.getKey()));
      }
      bytes += file.getValue().getBytes(UTF_8).length;
    }
    return bytes > MAX_KILOBYTES_IN_ALL << 10
        ? Optional.of(
            "The answer's files together are larger than the size limit of "
                + MAX_KILOBYTES_IN_ALL
                + " KB.")
        : Optional.empty();
  }
}
