package org.lectern.grader.similar;

import java.util.ArrayList;
import java.util.List;

/**
 * A short run of tokens in an answer.
 *
 * @param hash equal for runs that differ only by renaming
 * @param first the index of its first token among the answer's
 */
record Phrase(long hash, int first, int length) {
  /** Short phrases survive edits, and long ones show that more than an idiom is shared. */
  static final int LONGEST = 8;

  /**
   * The phrases of 1, 2, 4 and 8 tokens in a stretch, whose first token has the index {@code
   * offset}.
   */
  static List<Phrase> in(List<CodeToken> stretch, int offset) {
    List<Phrase> phrases = new ArrayList<>();
    for (int first = 0; first < stretch.size(); first++) {
      long hash = 0;
      for (int length = 1; length <= LONGEST && first + length <= stretch.size(); length++) {
        hash =
            (Long.rotateLeft(hash, 23) + code(stretch, first, first + length - 1))
                * 0x9E3779B97F4A7C15L;
        if (Integer.bitCount(length) == 1) {
          phrases.add(new Phrase(hash, offset + first, length));
        }
      }
    }
    return phrases;
  }

  /** A name stands for the place where it first occurs in the phrase. */
  private static long code(List<CodeToken> stretch, int first, int at) {
    CodeToken token = stretch.get(at);
    if (token.sort() != CodeToken.Sort.NAME) {
      return token.text().hashCode();
    }
    int same = first;
    while (stretch.get(same).sort() != CodeToken.Sort.NAME
        || !stretch.get(same).text().equals(token.text())) {
      same++;
    }
    return (1L << 32) + same - first;
  }
}
