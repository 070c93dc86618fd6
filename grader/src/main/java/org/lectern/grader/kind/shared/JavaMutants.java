package org.lectern.grader.kind.shared;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lectern.grader.kind.Judge.Mutant;
import org.lectern.grader.kind.MutantList;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.probe.CodeTexts;
import org.lectern.grader.runtime.probe.RegexMutants;

/** Changes one token of a solution at a time, as a learner might get it wrong. */
final class JavaMutants {
  private static final int MAX_MUTANTS = 60;

  private static final Map<String, List<String>> SWAPS =
      Map.ofEntries(
          entry("<", List.of("<=", ">")),
          entry("<=", List.of("<", ">")),
          entry(">", List.of(">=", "<")),
          entry(">=", List.of(">", "<")),
          entry("==", List.of("!=")),
          entry("!=", List.of("==")),
          entry("&&", List.of("||")),
          entry("||", List.of("&&")),
          entry("+", List.of("-")),
          entry("-", List.of("+")),
          entry("*", List.of("/")),
          entry("/", List.of("*")),
          entry("%", List.of("/")),
          entry("+=", List.of("=")),
          entry("-=", List.of("+=")),
          entry("*=", List.of("+=")),
          entry("!", List.of("")),
          entry("true", List.of("false")),
          entry("false", List.of("true")),
          entry("break", List.of("continue")),
          entry("continue", List.of("break")),
          entry("min", List.of("max")),
          entry("max", List.of("min")),
          entry("toUpperCase", List.of("toLowerCase")),
          entry("toLowerCase", List.of("toUpperCase")),
          entry("equalsIgnoreCase", List.of("equals")));

  private static final Set<String> SERVLET_EFFECTS =
      Set.of(
          "sendRedirect",
          "sendError",
          "setStatus",
          "addCookie",
          "setMaxAge",
          "invalidate",
          "changeSessionId",
          "setAttribute",
          "removeAttribute",
          "setMaxInactiveInterval");

  /** For SQL inside a string. */
  private static final Map<String, String> SQL_SWAPS =
      Map.of(
          "AND", "OR", "OR", "AND", ">=", ">", ">", ">=", "<=", "<", "<", "<=", "DESC", "ASC", "+",
          "-");

  private static final Pattern SQL_WORD =
      Pattern.compile("(?<= )(AND|OR|DESC|[<>]=?|\\+)(?=[ \"])");
  private static final Pattern SQL = Pattern.compile("(?s)\".*\\b(WHERE|SET|AND|OR|DESC)\\b.*");

  private final MutantList mutants;

  private JavaMutants(JavaSource solution) {
    mutants = new MutantList(solution.text());
  }

  /** Some will not compile, and the caller leaves those out. */
  static List<Mutant> of(JavaSource solution) {
    JavaMutants all = new JavaMutants(solution);
    boolean forServlet = solution.names().contains("HttpServletRequest");
    List<JavaToken> tokens = solution.tokens();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      JavaToken token = tokens.get(i);
      boolean called = tokens.get(i - 1).isAny(".", "::");
      if (token.text().matches("\\d{1,9}")) {
        all.add(token, token, Long.toString(Long.parseLong(token.text()) + 1), token.text());
      } else if ((!token.isName() || called) && !joinsText(tokens, i)) {
        SWAPS
            .getOrDefault(token.text(), List.of())
            .forEach(other -> all.add(token, token, other, token.text()));
      }
      if (SQL.matcher(token.text()).matches()) {
        all.addSql(token);
      }
      if (CodeTexts.isJavaPattern(tokens, i) && !token.text().startsWith("\"\"\"")) {
        all.addPatterns(token, i < 2 || !tokens.get(i - 2).is("matches"));
      }
      if (token.is("return") && tokens.get(i + 1).is(";") && forServlet) {
        all.add(token, token, "", "return");
      } else if (token.is("escape") && forServlet && !called && !tokens.get(i - 1).isName()) {
        all.add(token, token, "", "escape");
      }
      if (forServlet && called && tokens.get(i - 1).is(".")) {
        all.addServletCall(tokens, i);
      }
      if (token.isAny("&&", "||")) {
        all.add(
            token,
            tokens.get(endOfCondition(tokens, i + 1)),
            "",
            "the condition after " + token.text());
      }
    }
    return all.mutants.all();
  }

  /** No more than are quick to grade, from all over the solution. */
  static List<Mutant> some(List<Mutant> found) {
    int stride = found.size() / MAX_MUTANTS + 1;
    return IntStream.range(0, found.size())
        .filter(i -> i % stride == 0)
        .mapToObj(found::get)
        .toList();
  }

  /** A minus in that place would only cost a compilation that fails. */
  private static boolean joinsText(List<JavaToken> tokens, int at) {
    return tokens.get(at).is("+")
        && (tokens.get(at - 1).kind() == JavaToken.Kind.STRING
            || tokens.get(at + 1).kind() == JavaToken.Kind.STRING);
  }

  private static int endOfCondition(List<JavaToken> tokens, int start) {
    int depth = 0;
    for (int i = start; i < tokens.size(); i++) {
      JavaToken token = tokens.get(i);
      depth += token.isAny("(", "[", "{") ? 1 : token.isAny(")", "]", "}") ? -1 : 0;
      if (depth < 0 || (depth == 0 && token.isAny("&&", "||", "?", ":", ";", ","))) {
        return i - 1;
      }
    }
    return tokens.size() - 1;
  }

  /**
   * Slips that are typical of a website: a forgotten strip, or a step of a log-in or a response.
   */
  private void addServletCall(List<JavaToken> tokens, int at) {
    JavaToken name = tokens.get(at);
    if (name.isAny("strip", "trim") && at + 2 < tokens.size()) {
      add(tokens.get(at - 1), tokens.get(at + 2), "", name.text());
    } else if (SERVLET_EFFECTS.contains(name.text())) {
      int first = at;
      while (first > 0 && !tokens.get(first - 1).isAny(";", "{", "}")) {
        first--;
      }
      add(
          tokens.get(first),
          tokens.get(endOfCondition(tokens, at)),
          "",
          "the call of " + name.text());
    }
  }

  private void addSql(JavaToken string) {
    for (MatchResult word : SQL_WORD.matcher(string.text()).results().toList()) {
      int offset = string.offset();
      String other = Objects.requireNonNull(SQL_SWAPS.get(word.group()));
      add(string.line(), offset + word.start(), offset + word.end(), other, word.group());
    }
  }

  private void addPatterns(JavaToken string, boolean anchorsMatter) {
    int end = string.offset() + string.text().length();
    for (RegexMutants.Changed each : RegexMutants.of(CodeTexts.valueOf(string), anchorsMatter)) {
      mutants.add(
          string.line(), each.change(), string.offset(), end, JavaLiterals.of(each.regex()));
    }
  }

  private void add(JavaToken first, JavaToken last, String replacement, String what) {
    add(first.line(), first.offset(), last.offset() + last.text().length(), replacement, what);
  }

  private void add(int line, int start, int end, String replacement, String what) {
    String change = replacement.isEmpty() ? "drop " + what : what + " to " + replacement;
    mutants.add(line, change, start, end, replacement);
  }
}
