package org.lectern.grader.kind.shared;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.SourceFiles;

/** Mistakes that compile, and are worth naming once an answer is known to be wrong. */
final class CommonMistakes {
  private CommonMistakes() {}

  static Optional<String> advice(List<JavaToken> tokens) {
    Deque<JavaToken> beforeParenthesis = new ArrayDeque<>();
    for (int i = 1; i + 2 < tokens.size(); i++) {
      JavaToken token = tokens.get(i);
      if (token.is("(")) {
        beforeParenthesis.push(tokens.get(i - 1));
      } else if (token.is(")") && !beforeParenthesis.isEmpty()) {
        JavaToken keyword = beforeParenthesis.pop();
        if (keyword.is("getString")
            && tokens.get(i + 1).isAny("==", "!=")
            && !tokens.get(i + 2).is("null")) {
          return sameObject(tokens.get(i + 1));
        }
        boolean loops = keyword.isAny("for", "while") && tokens.get(i + 2).is("{");
        if (tokens.get(i + 1).is(";") && (keyword.is("if") || loops)) {
          return Optional.of(
              "On "
                  + SourceFiles.running().words(token.line())
                  + ", the semicolon after "
                  + keyword.text()
                  + " (...) ends it, so what follows is not part of it. Remove the semicolon.");
        }
      } else if (token.isAny("==", "!=")
          && (isText(tokens.get(i - 1)) || isText(tokens.get(i + 1)))) {
        return sameObject(token);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> sameObject(JavaToken operator) {
    return Optional.of(
        "On %s, %s asks whether two strings are the same object. Compare text with equals."
            .formatted(SourceFiles.running().words(operator.line()), operator.text()));
  }

  private static boolean isText(JavaToken token) {
    return token.kind() == JavaToken.Kind.STRING;
  }
}
