package org.lectern.grader.runtime.database.derby.sandbox;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.syntax.Span;

/**
 * A statement's tokens, and the one that Derby's error is about.
 *
 * @param at an index of the tokens, their number for the end of the statement, or else -1
 */
record FailedStatement(Span text, List<DerbyToken> tokens, int at) {
  private static final Pattern PLACE = Pattern.compile("at line (\\d{1,9}), column (\\d{1,9})");
  private static final int TAB = 8;

  /** Finds the token from the line and column in a syntax error's message. */
  static FailedStatement atPlaceIn(String message, Span text) {
    List<DerbyToken> tokens = DerbyTokens.of(text);
    // The token that the message quotes comes before the place, and may look like one.
    List<Integer> offsets =
        PLACE.matcher(message).results().map(place -> offset(text, place)).toList();
    if (offsets.isEmpty()) {
      return new FailedStatement(text, tokens, -1);
    } else if (message.contains("Encountered \"<EOF>\"")) {
      return new FailedStatement(text, tokens, tokens.size());
    }
    int offset = offsets.get(message.startsWith("Lexical") ? 0 : offsets.size() - 1);
    // A lexical error is at the first character that does not fit those before it.
    offset -= message.startsWith("Lexical") && !message.endsWith("after : \"\".") ? 1 : 0;
    int at = 0;
    while (at < tokens.size() - 1 && tokens.get(at).span().end() <= offset) {
      at++;
    }
    return new FailedStatement(text, tokens, at);
  }

  /** Finds the first place that has one of the names in a message, such as T.NAME. */
  static FailedStatement atOneOf(List<String> names, Span text) {
    List<DerbyToken> tokens = DerbyTokens.of(text);
    for (String name : names) {
      List<String> parts = List.of(name.replace("\"", "").split("\\.", -1));
      for (int from = Math.max(0, parts.size() - 3); from < parts.size(); from++) {
        int found = find(tokens, parts.subList(from, parts.size()));
        if (found >= 0) {
          return new FailedStatement(text, tokens, found);
        }
      }
      int whole = find(tokens, List.of(name));
      if (whole >= 0) {
        return new FailedStatement(text, tokens, whole);
      }
    }
    return new FailedStatement(text, tokens, -1);
  }

  /** Whether the token at this distance from the error is one of some words or symbols. */
  boolean has(int distance, String... words) {
    int index = at + distance;
    return index >= 0
        && index < tokens.size()
        && List.of(words).stream().anyMatch(tokens.get(index)::is);
  }

  boolean isAtToken() {
    return at >= 0 && at < tokens.size();
  }

  DerbyToken token() {
    return tokens.get(at);
  }

  Span place() {
    if (isAtToken()) {
      return token().span();
    }
    return at < 0 ? text : new Span(text.source(), text.end(), text.end());
  }

  /** A name that stands alone is likelier to be meant than the same name after a dot or AS. */
  private static int find(List<DerbyToken> tokens, List<String> parts) {
    int second = -1;
    for (int i = 0; i + 2 * parts.size() - 2 < tokens.size(); i++) {
      boolean same = true;
      for (int part = 0; same && part < parts.size(); part++) {
        DerbyToken token = tokens.get(i + 2 * part);
        same = token.isName() && token.name().equals(parts.get(part));
        same &= part == 0 || tokens.get(i + 2 * part - 1).is(".");
      }
      if (same && (i == 0 || !(tokens.get(i - 1).is(".") || tokens.get(i - 1).is("AS")))) {
        return i;
      }
      second = same && second < 0 ? i : second;
    }
    return second;
  }

  /** Derby counts a tab up to the next multiple of 8. */
  private static int offset(Span text, MatchResult place) {
    long wantedLine = Long.parseLong(place.group(1));
    long wantedColumn = Long.parseLong(place.group(2));
    String source = text.source();
    int line = 1;
    int column = 0;
    for (int i = text.start(); i < text.end(); i++) {
      char c = source.charAt(i);
      column += c == '\t' ? TAB - column % TAB : 1;
      if (line == wantedLine && column >= wantedColumn) {
        return i;
      } else if (c == '\n' || (c == '\r' && !source.startsWith("\n", i + 1))) {
        line++;
        column = 0;
      }
    }
    return text.end();
  }
}
