package org.lectern.grader.runtime.jvm.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;

/** Pairs brackets. An answer whose brackets pair cannot break out of the class around it. */
final class Brackets {
  static final int MAX_DEPTH = 100;

  private Brackets() {}

  /** For each token, the index of the bracket that closes it, or its own if it opens nothing. */
  static int[] pair(List<JavaToken> tokens) throws CodeRefusedException {
    int[] closers = new int[tokens.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      JavaToken token = tokens.get(i);
      closers[i] = i;
      if (token.isAny("(", "[", "{")) {
        open.push(i);
        if (open.size() > MAX_DEPTH) {
          String message = "Brackets are nested past the limit of " + MAX_DEPTH + " levels.";
          throw new CodeRefusedException(new Failure(Status.LIMIT, message, token.position()));
        }
      } else if (token.isAny(")", "]", "}")) {
        if (open.isEmpty() || (!token.is("}") && tokens.get(open.peek()).is("{"))) {
          throw new CodeRefusedException(
              token.position(),
              "this " + name(token) + " closes nothing. Remove it, or add the one that opens it.");
        }
        if (!token.is(closer(tokens.get(open.peek())))) {
          throw unclosed(tokens.get(open.peek()));
        }
        closers[open.pop()] = i;
      }
    }
    if (!open.isEmpty()) {
      throw unclosed(tokens.get(open.peek()));
    }
    return closers;
  }

  private static CodeRefusedException unclosed(JavaToken opener) {
    return new CodeRefusedException(
        opener.position(),
        "this " + name(opener) + " is never closed. A " + closer(opener) + " is missing after it.");
  }

  private static String closer(JavaToken opener) {
    return opener.is("(") ? ")" : opener.is("[") ? "]" : "}";
  }

  private static String name(JavaToken token) {
    String name =
        token.isAny("(", ")") ? "parenthesis" : token.isAny("[", "]") ? "bracket" : "brace";
    return name + " " + token.text();
  }
}
