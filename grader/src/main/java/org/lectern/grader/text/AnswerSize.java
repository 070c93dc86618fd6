package org.lectern.grader.text;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The size limit of an answer, and of the input that it is run on. */
public final class AnswerSize {
  private static final int MAX_KILOBYTES = 64;

  public static final String TOO_LARGE =
      "The answer is larger than the size limit of " + MAX_KILOBYTES + " KB.";

  private AnswerSize() {}

  public static boolean pastLimit(String text) {
    int limit = MAX_KILOBYTES << 10;
    return text.length() > limit || text.getBytes(UTF_8).length > limit;
  }
}
