package org.lectern.grader.similar;

import java.util.List;

/** A word, literal or sign, and where it stands in its file. */
record CodeToken(Sort sort, String text, int start, int end) {
  enum Sort {
    /** A name that the learner may have chosen. Only its pattern of use counts. */
    NAME,
    /** The name of a class of the JDK, unless the answer declares it. */
    LIBRARY_NAME,
    /** A keyword, or another word that a learner cannot change. */
    WORD,
    LITERAL,
    SIGN
  }

  CodeToken as(Sort other) {
    return new CodeToken(other, text, start, end);
  }

  boolean isWord() {
    return sort != Sort.LITERAL && sort != Sort.SIGN;
  }

  /** The text of the token at an index, or an empty string past either end. */
  static String textAt(List<CodeToken> tokens, int index) {
    return index < 0 || index >= tokens.size() ? "" : tokens.get(index).text();
  }
}
