package org.lectern.grader.runtime.database.derby.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyToken.Kind;
import org.lectern.grader.runtime.database.syntax.Span;

/** Cuts text into tokens, without its comments. It never fails: only Derby says what is valid. */
public final class DerbyTokens {
  private static final List<String> PAIRS = List.of("<=", ">=", "<>", "!=", "||", "&&", "==", "::");

  private final String source;
  private final int end;
  private int at;

  private DerbyTokens(Span text) {
    source = text.source();
    at = text.start();
    end = text.end();
  }

  public static List<DerbyToken> of(String text) {
    return of(new Span(text, 0, text.length()));
  }

  public static List<DerbyToken> of(Span text) {
    return new DerbyTokens(text).all();
  }

  private List<DerbyToken> all() {
    List<DerbyToken> tokens = new ArrayList<>();
    while (at < end) {
      int start = at;
      if (Character.isWhitespace(source.charAt(at))) {
        at++;
      } else if (sees("--")) {
        skip(c -> c != '\n' && c != '\r');
      } else if (sees("/*")) {
        if (!skipComment()) {
          tokens.add(new DerbyToken(Kind.SYMBOL, new Span(source, start, end)));
        }
      } else {
        Kind kind = read();
        tokens.add(new DerbyToken(kind, new Span(source, start, at)));
      }
    }
    return tokens;
  }

  private Kind read() {
    int first = source.codePointAt(at);
    if (first == '\'' || first == '"') {
      while (at < end && source.charAt(at) == first) {
        at++;
        skip(c -> c != first);
        at = Math.min(end, at + 1);
      }
      return first == '"' ? Kind.QUOTED : Kind.TEXT;
    } else if (Character.isDigit(first)) {
      skip(c -> Character.isDigit(c) || c == '.');
      return Kind.NUMBER;
    } else if (Character.isLetter(first) || first == '_') {
      skip(c -> Character.isLetterOrDigit(c) || c == '_');
      return Kind.WORD;
    }
    at += PAIRS.stream().anyMatch(this::sees) ? 2 : Character.charCount(first);
    return Kind.SYMBOL;
  }

  /** Skips a comment, which may hold others. It is false if the comment has no end. */
  private boolean skipComment() {
    int depth = 0;
    do {
      int change = sees("/*") ? 1 : sees("*/") ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    } while (depth > 0 && at < end);
    return depth == 0;
  }

  private void skip(IntPredicate wanted) {
    while (at < end && wanted.test(source.codePointAt(at))) {
      at += Character.charCount(source.codePointAt(at));
    }
  }

  private boolean sees(String text) {
    return at + text.length() <= end && source.startsWith(text, at);
  }
}
