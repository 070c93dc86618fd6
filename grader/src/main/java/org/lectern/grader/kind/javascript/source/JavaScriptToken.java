package org.lectern.grader.kind.javascript.source;

import java.util.List;
import org.lectern.grader.verdict.Position;

/** A word, literal or sign of JavaScript, and where it starts. */
record JavaScriptToken(Sort sort, String text, int start, Position position) {
  enum Sort {
    NAME,
    NUMBER,
    STRING,
    /** A regular expression, or the text of a template up to its end or its next value. */
    LITERAL,
    SIGN,
    /** A character that JavaScript allows only in literals and comments. */
    STRAY
  }

  int end() {
    return start + text.length();
  }

  boolean isRegex() {
    return sort == Sort.LITERAL && text.startsWith("/");
  }

  /** A regular expression's text between its slashes. */
  String pattern() {
    return text.substring(1, text.lastIndexOf('/'));
  }

  boolean is(String... texts) {
    return List.of(texts).contains(text);
  }
}
