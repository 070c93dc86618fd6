package org.lectern.grader.runtime.jvm.source;

import org.lectern.grader.verdict.Position;

/**
 * A word, literal or symbol.
 *
 * @param offset where it starts in what was typed
 * @param spaced whether a space or a comment comes before it
 */
public record JavaToken(Kind kind, String text, int offset, Position position, boolean spaced) {
  /** The sorts of token. Text blocks are strings. */
  public enum Kind {
    NAME,
    KEYWORD,
    NUMBER,
    STRING,
    CHARACTER,
    SYMBOL,
    END
  }

  public boolean is(String word) {
    return text.equals(word);
  }

  public boolean isAny(String... words) {
    for (String word : words) {
      if (text.equals(word)) {
        return true;
      }
    }
    return false;
  }

  public boolean isName() {
    return kind == Kind.NAME;
  }

  public boolean declaresType() {
    return isAny("class", "interface", "enum", "record");
  }

  public boolean isLiteral() {
    return kind == Kind.NUMBER
        || kind == Kind.STRING
        || kind == Kind.CHARACTER
        || isAny("true", "false", "null");
  }

  /** Whether a value can end with this token, so that a minus after it subtracts. */
  public boolean endsValue() {
    return isName() || isLiteral() || isAny(")", "]", "++", "--");
  }

  public int line() {
    return position.line();
  }
}
