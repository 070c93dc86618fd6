package org.lectern.grader.kind.jsp;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.MutantList;

/** Versions of a solution with one change: to an operator, a number, or what is escaped. */
final class JspMutants {
  private static final Pattern TOKEN =
      Pattern.compile("'[^']*'|\"[^\"]*\"|[<>=!+]=|&&|\\|\\||\\d+\\.\\d+|\\w+|\\S");
  private static final Pattern OUT = Pattern.compile("<c:out\\s+value=\"\\$\\{([\\w.]+)}\"");
  private static final Pattern ESCAPE = Pattern.compile("fn:escapeXml(\\(([\\w.]+)\\))");
  private static final Pattern COMMENT = Pattern.compile("(?s)<%--.*?--%>");
  private static final Map<String, String> SWAPS =
      new HashMap<>(Map.of("!", "", "not", "", "empty", "not empty"));

  static {
    for (String pair :
        List.of(
            "< <=",
            "> >=",
            "== !=",
            "lt le",
            "gt ge",
            "eq ne",
            "&& ||",
            "and or",
            "+ -",
            "* /",
            "first last",
            "index count",
            "true false")) {
      String[] both = pair.split(" ", 2);
      SWAPS.put(both[0], both[1]);
      SWAPS.put(both[1], both[0]);
    }
  }

  private final String source;
  private final MutantList found;

  private JspMutants(String source) {
    this.source = source;
    this.found = new MutantList(source);
  }

  static List<Judge.Mutant> of(String solution, SampleModels samples) {
    String source =
        COMMENT.matcher(solution).replaceAll(comment -> comment.group().replaceAll("[^\n]", ""));
    JspMutants mutants = new JspMutants(source);
    PageConstants.EXPRESSION
        .matcher(source)
        .results()
        .flatMap(
            expression ->
                TOKEN.matcher(source).region(expression.start(), expression.end()).results())
        .forEach(mutants::change);
    OUT.matcher(source)
        .results()
        .filter(out -> samples.isFreeText(out.group(1)))
        .forEach(
            out ->
                mutants.add(
                    out, out.group() + " escapeXml=\"false\"", out.group(1) + " unescaped"));
    ESCAPE
        .matcher(source)
        .results()
        .filter(call -> samples.isFreeText(call.group(2)))
        .forEach(call -> mutants.add(call, call.group(1), call.group(2) + " unescaped"));
    return mutants.found.all();
  }

  private void change(MatchResult token) {
    String text = token.group();
    String other =
        text.matches("\\d+(\\.\\d+)?")
            ? new BigDecimal(text).add(BigDecimal.ONE).toPlainString()
            : SWAPS.get(text);
    if (other != null) {
      add(token, other, other.isEmpty() ? text + " removed" : text + " to " + other);
    }
  }

  private void add(MatchResult place, String replacement, String what) {
    long line = source.chars().limit(place.start()).filter(letter -> letter == '\n').count() + 1;
    found.add(line, what, place.start(), place.end(), replacement);
  }
}
