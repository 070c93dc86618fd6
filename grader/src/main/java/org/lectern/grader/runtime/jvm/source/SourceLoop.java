package org.lectern.grader.runtime.jvm.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The first and the last line of a {@code for}, {@code while} or {@code do} statement. */
public record SourceLoop(int first, int last) {
  /** The loops of code that compiles. Each comes before those inside it. */
  public static List<SourceLoop> in(JavaSource source) {
    List<JavaToken> tokens = source.tokens();
    List<SourceLoop> loops = new ArrayList<>();
    Set<Integer> endsOfDo = new HashSet<>();
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.get(at).isAny("for", "while", "do") && !endsOfDo.contains(at)) {
        if (tokens.get(at).is("do")) {
          endsOfDo.add(afterStatement(tokens, at + 1));
        }
        int end = Math.min(afterStatement(tokens, at), tokens.size());
        loops.add(new SourceLoop(tokens.get(at).line(), tokens.get(end - 1).line()));
      }
    }
    return loops;
  }

  private static int afterStatement(List<JavaToken> tokens, int start) {
    if (is(tokens, start, "for", "while", "if")) {
      int end = afterStatement(tokens, next(tokens, start + 1));
      return is(tokens, start, "if") && is(tokens, end, "else")
          ? afterStatement(tokens, end + 1)
          : end;
    } else if (is(tokens, start, "do")) {
      return afterStatement(tokens, afterStatement(tokens, start + 1));
    } else if (is(tokens, start + 1, ":")) {
      return afterStatement(tokens, start + 2);
    }
    boolean block = is(tokens, start, "{", "switch", "synchronized", "try", "catch", "finally");
    int at = start;
    while (at < tokens.size() && !is(tokens, at, block ? "{" : ";")) {
      at = next(tokens, at);
    }
    at = next(tokens, at);
    return is(tokens, at, "catch", "finally") ? afterStatement(tokens, at) : at;
  }

  /** Steps over one token, or one pair of brackets. */
  private static int next(List<JavaToken> tokens, int start) {
    int at = start;
    int depth = 0;
    do {
      depth += is(tokens, at, "(", "{") ? 1 : is(tokens, at, ")", "}") ? -1 : 0;
      at++;
    } while (depth > 0 && at < tokens.size());
    return at;
  }

  private static boolean is(List<JavaToken> tokens, int at, String... words) {
    return at < tokens.size() && tokens.get(at).isAny(words);
  }
}
