package org.lectern.grader.runtime.container.jsp;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lectern.grader.verdict.Status;

/** Refuses the parts of EL that do more than read the model, before Tomcat parses them. */
record ExpressionGuard(List<String> tokens, int line) {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_BRACKETS = 6;
  private static final int MAX_DIGITS = 18;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?"
              + "|\\p{javaJavaIdentifierPart}+|->|[=!<>+]=|\\S");
  private static final Set<String> WORD_OPERATORS =
      Set.of("and", "or", "not", "empty", "eq", "ne", "lt", "gt", "le", "ge", "div", "mod");
  private static final Pattern PAGE_CONTEXT =
      Pattern.compile(
          "pageContext\\.(request\\.(contextPath|method|queryString|requestURI)"
              + "|(request\\.)?servletContext\\.contextPath)( .*)?");

  /** {@code source} is what stands between the braces. */
  static void check(String source, TagLibraries libraries, int line) {
    if (source.length() > MAX_LENGTH) {
      throw JspPageException.limit("an expression may have at most 1,000 characters.").at(line);
    }
    new ExpressionGuard(TOKEN.matcher(source).results().map(MatchResult::group).toList(), line)
        .checkTokens(libraries);
  }

  private void checkTokens(TagLibraries libraries) {
    int brackets = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      switch (token) {
        case "=" ->
            throw JspPageException.invalid(
                line,
                "an expression cannot assign. Compare with ==, or set a variable with <c:set>.");
        case "->", ";" ->
            throw JspPageException.invalid(line, token + " is not allowed in an expression.");
        case "{" -> throw literal();
        case "(", "[" -> {
          checkBracket(i, libraries);
          // Tomcat's parser backtracks, so each level multiplies its time.
          if (++brackets > MAX_BRACKETS) {
            throw JspPageException.limit("brackets are nested more than " + MAX_BRACKETS + " deep.")
                .at(line);
          }
        }
        case ")", "]" -> brackets--;
        case "pageContext" -> {
          String rest = String.join(" ", tokens.subList(i, tokens.size())).replace(" . ", ".");
          if (!token(i - 1).equals(".") && !PAGE_CONTEXT.matcher(rest).matches()) {
            throw JspPageException.invalid(
                line,
                "of pageContext, only pageContext.request.contextPath is allowed, and the request's method, queryString and requestURI.");
          }
        }
        default -> {
          if (token.length() == 1 && !PastedJsp.lookalike(token).isEmpty()) {
            throw JspPageException.invalid(line, PastedJsp.lookalike(token));
          }
          // EL would make a BigInteger or a BigDecimal, which can grow without end.
          if (token.matches("\\.?\\d.*")
              && (token.length() > MAX_DIGITS || Double.isInfinite(Double.parseDouble(token)))) {
            throw JspPageException.limit("a number may have at most " + MAX_DIGITS + " digits.")
                .at(line);
          }
        }
      }
    }
  }

  private void checkBracket(int index, TagLibraries libraries) {
    String before = token(index - 1);
    boolean followsValue =
        before.equals(")")
            || before.equals("]")
            || (!before.isEmpty()
                && Character.isJavaIdentifierPart(before.charAt(0))
                && !WORD_OPERATORS.contains(before));
    if (token(index).equals("[")) {
      if (!followsValue) {
        throw literal();
      }
    } else if (followsValue && token(index - 2).equals(":")) {
      libraries.checkFunction(token(index - 3), before, line);
    } else if (followsValue
        && !(token(index - 2).equals(".") && ElMethods.NAMES.contains(before))) {
      throw JspPageException.invalid(
          line,
          "an expression cannot call a method other than "
              + String.join(", ", ElMethods.NAMES)
              + ". Read a property as book.title, or use a function such as fn:substring.");
    }
  }

  private JspPageException literal() {
    return Collections.indexOfSubList(tokens, List.of("$", "{")) >= 0
        ? JspPageException.invalid(
            line, "one ${ } cannot stand inside another. Inside it, write the name alone.")
        : new JspPageException(
            Status.UNSUPPORTED,
            line,
            "Lectern cannot run a list, set or map that is written in an expression. Use the model, or <c:forTokens>.");
  }

  private String token(int index) {
    return index < 0 ? "" : tokens.get(index);
  }
}
