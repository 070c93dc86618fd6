package org.lectern.grader.kind.jsp;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The numbers and texts that are written in a page's expressions, and its loops' bounds. */
record PageConstants(Set<Double> numbers, Set<String> texts, boolean measuresText) {
  static final Pattern EXPRESSION = Pattern.compile("\\$\\{[^}]{0,1000}+}");

  private static final int MAX_NUMBERS = 12;
  private static final Pattern BOUND =
      Pattern.compile("\\b(?:begin|end|step)\\s*=\\s*[\"'](\\d{1,9})");
  private static final Pattern DIVISOR = Pattern.compile("(?:%|\\bmod)\\s*(\\d{1,9})");
  private static final Pattern LITERAL =
      Pattern.compile("'([^']*)'|\"([^\"]*)\"|\\b(\\d{1,12}(?:\\.\\d+)?)");

  static PageConstants of(String source) {
    Set<Double> numbers = new LinkedHashSet<>();
    Set<String> texts = new LinkedHashSet<>();
    EXPRESSION
        .matcher(source)
        .results()
        .flatMap(expression -> LITERAL.matcher(expression.group()).results())
        .forEach(
            literal -> {
              if (literal.group(3) != null) {
                numbers.add(Double.valueOf(literal.group(3)));
              } else {
                texts.add(literal.group().substring(1, literal.group().length() - 1));
              }
            });
    // A remainder repeats, so a wrong divisor may show only in the second round.
    DIVISOR
        .matcher(source)
        .results()
        .forEach(divisor -> numbers.add(2 * Double.parseDouble(divisor.group(1))));
    BOUND.matcher(source).results().forEach(bound -> numbers.add(Double.valueOf(bound.group(1))));
    return new PageConstants(
        new TreeSet<>(numbers.stream().limit(MAX_NUMBERS).toList()),
        texts,
        source.contains(":substring(") || source.contains(":length("));
  }
}
