package org.lectern.grader.runtime.database.derby.sandbox;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyToken.Kind;
import org.lectern.grader.text.ResourceText;
import org.lectern.grader.text.Spelling;

/** Explains a syntax error, of which Derby tells only the token where it stopped. */
final class SyntaxAdvice {
  /** Those of Derby's reserved words that someone might use as a name. */
  private static final Set<String> RESERVED =
      Set.of(ResourceText.read(SyntaxAdvice.class, "reserved-words.txt").split("\\s+"));

  private static final String[] BEFORE_A_NAME =
      "SELECT DISTINCT FROM JOIN INTO UPDATE TABLE VIEW COLUMN AS BY WHERE AND OR ON SET WHEN , . ( = < >"
          .split(" ");
  private static final List<String> STATEMENTS =
      List.of("SELECT INSERT UPDATE DELETE MERGE CREATE ALTER DROP VALUES".split(" "));
  private static final List<String> KEYWORDS =
      List.of(
          "FROM WHERE GROUP ORDER HAVING JOIN DISTINCT BETWEEN LIKE VALUES TABLE PRIMARY FOREIGN REFERENCES DESC"
              .split(" "));
  private static final int MOST_SHOWN = 40;

  private SyntaxAdvice() {}

  static String of(FailedStatement failed, String message) {
    if (failed.at() < 0) {
      return message + AdviceRules.HABITS.near(failed, "syntax").map(" "::concat).orElse("");
    }
    String advice =
        unclosed(failed)
            .or(() -> AdviceRules.HABITS.at(failed, "syntax", "function"))
            .or(() -> reserved(failed, 0))
            .or(() -> AdviceRules.ERRORS.at(failed, "syntax"))
            .or(() -> reserved(failed, -1))
            .or(() -> AdviceRules.HABITS.near(failed, "syntax", "function"))
            .or(() -> parentheses(failed))
            .or(() -> misspelt(failed))
            .orElseGet(() -> general(failed));
    if (!failed.isAtToken()) {
      return "Syntax error at the end of the statement. " + advice;
    }
    String token = failed.token().text().lines().findFirst().orElse("");
    String shown = token.length() > MOST_SHOWN ? token.substring(0, MOST_SHOWN) + "..." : token;
    return "Syntax error at \"" + shown + "\". " + advice;
  }

  private static Optional<String> unclosed(FailedStatement failed) {
    if (failed.tokens().isEmpty()) {
      return Optional.of("There is no statement to run.");
    }
    DerbyToken last = failed.tokens().get(failed.tokens().size() - 1);
    String text = last.text();
    if (failed.tokens().stream().anyMatch(token -> token.text().endsWith("\\'"))) {
      return Optional.of(
          "A backslash escapes a quote in MySQL, but not in Derby. Write the quote twice: 'it''s'.");
    } else if (text.startsWith("/*")) {
      return Optional.of("A comment has no end. Close it with */.");
    } else if ((last.kind() == Kind.TEXT || last.kind() == Kind.QUOTED)
        && text.chars().filter(c -> c == text.charAt(0)).count() % 2 == 1
        && failed.tokens().stream().noneMatch(token -> token.is("#"))) {
      return Optional.of("A quote is never closed. Inside a text, write a quote twice: 'it''s'.");
    } else if (failed.isAtToken() && failed.token().text().startsWith("\"\"")) {
      return Optional.of("Double quotes are for names in Derby. Write an empty text as ''.");
    }
    return Optional.empty();
  }

  private static Optional<String> reserved(FailedStatement failed, int distance) {
    int index = failed.at() + distance;
    if (index < 0 || index >= failed.tokens().size()) {
      return Optional.empty();
    }
    String word = failed.tokens().get(index).name();
    boolean table = failed.has(distance - 1, "TABLE", "INTO");
    boolean keyword = failed.has(distance + 1, "BY", "JOIN", "KEY", "OUTER");
    if (failed.tokens().get(index).kind() != Kind.WORD
        || !RESERVED.contains(word)
        || !failed.has(distance - 1, BEFORE_A_NAME)
        || keyword
        || (failed.has(distance + 1, "(") && !table)) {
      return Optional.empty();
    }
    return Optional.of(
        "%s is a reserved word in Derby. As a name it needs double quotes: \"%s\"."
            .formatted(word, word));
  }

  private static Optional<String> parentheses(FailedStatement failed) {
    long open = failed.tokens().stream().mapToInt(it -> it.is("(") ? 1 : it.is(")") ? -1 : 0).sum();
    return open == 0
        ? Optional.empty()
        : Optional.of(open > 0 ? "A ( is never closed." : "A ) has no ( before it.");
  }

  /** A misspelt keyword passes for an alias, so Derby may stop one or two tokens after it. */
  private static Optional<String> misspelt(FailedStatement failed) {
    for (int i = Math.min(failed.at(), failed.tokens().size() - 1);
        i >= Math.max(0, failed.at() - 2);
        i--) {
      DerbyToken token = failed.tokens().get(i);
      Optional<String> meant =
          Spelling.nearest(token.text(), i == 0 ? STATEMENTS : KEYWORDS)
              .filter(word -> token.kind() == Kind.WORD && token.text().length() > 3)
              .filter(word -> !token.is(word) && word.charAt(0) == token.name().charAt(0));
      if (meant.isPresent()) {
        return Optional.of("Did you mean " + meant.get() + " for " + token.text() + "?");
      }
    }
    return Optional.empty();
  }

  private static boolean startsAnew(FailedStatement failed, int distance) {
    return failed.has(distance, "SELECT", "INSERT", "CREATE")
        && !failed.has(distance - 1, "(", "UNION", "ALL", "EXCEPT", "INTERSECT", "AS", "THEN")
        && (distance == 0 || failed.tokens().get(0).is("SELECT"));
  }

  private static String general(FailedStatement failed) {
    if (failed.at() == 0) {
      return "A statement starts with a word such as SELECT, INSERT, UPDATE, DELETE or CREATE.";
    } else if (!failed.isAtToken()) {
      return "The statement is not complete.";
    } else if (IntStream.rangeClosed(1 - failed.at(), 0).anyMatch(at -> startsAnew(failed, at))) {
      return "End each statement with a semicolon, and put a subquery in parentheses.";
    }
    return "Look just before it for a missing comma, operator or keyword. A text needs single quotes.";
  }
}
