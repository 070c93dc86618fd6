package org.lectern.grader.runtime.database.derby.sandbox;

import java.util.Locale;
import org.lectern.grader.runtime.database.syntax.Span;

/** A word, name, value or symbol of Derby's SQL. */
public record DerbyToken(Kind kind, Span span) {
  /** What a token is. */
  public enum Kind {
    WORD,
    /** A name in double quotes. */
    QUOTED,
    /** A text in single quotes. */
    TEXT,
    NUMBER,
    SYMBOL
  }

  public String text() {
    return span.text();
  }

  /** Whether this is a keyword or a symbol, in any mix of capitals and small letters. */
  public boolean is(String wordOrSymbol) {
    return span.end() - span.start() == wordOrSymbol.length()
        && span.source().regionMatches(true, span.start(), wordOrSymbol, 0, wordOrSymbol.length());
  }

  public boolean isName() {
    return kind == Kind.WORD || kind == Kind.QUOTED;
  }

  /** The name as Derby keeps it: a word in capitals, or what is between the quotes. */
  public String name() {
    String text = text();
    return kind == Kind.QUOTED && text.length() > 1
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text.toUpperCase(Locale.ROOT);
  }
}
