package org.lectern.grader.runtime.database.mysql.query;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;

/** Tells whether two expressions of one SELECT are the same, but for their spelling. */
record SameExpression(FromScope scope) {
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "SUBSTR",
          "SUBSTRING",
          "MID",
          "SUBSTRING",
          "UCASE",
          "UPPER",
          "LCASE",
          "LOWER",
          "DAYOFMONTH",
          "DAY",
          "CEIL",
          "CEILING",
          "POW",
          "POWER",
          "CHARACTER_LENGTH",
          "CHAR_LENGTH");

  boolean test(Node a, Node b) {
    if (a == b) {
      return true;
    } else if (a.getClass() != b.getClass() || a instanceof Query) {
      return false;
    } else if (a instanceof Expression.ColumnName x && b instanceof Expression.ColumnName y) {
      return x.name().equalsIgnoreCase(y.name()) && slots(x).equals(slots(y));
    }
    List<Node> left = a.children();
    List<Node> right = b.children();
    return left.size() == right.size()
        && label(a).equals(label(b))
        && IntStream.range(0, left.size()).allMatch(i -> test(left.get(i), right.get(i)));
  }

  private List<Integer> slots(Expression.ColumnName name) {
    return scope.matches(name).stream().map(FromColumn::slot).toList();
  }

  /** What a node has besides its children. */
  private static String label(Node node) {
    if (node instanceof Expression.Literal literal) {
      // Letter case matters in a date's format.
      return literal.kind()
          + (literal.text().contains("%")
              ? literal.text()
              : literal.text().toUpperCase(Locale.ROOT));
    } else if (node instanceof Expression.Call call) {
      return SYNONYMS.getOrDefault(call.name(), call.name());
    } else if (node instanceof Expression.Binary binary) {
      return binary.operator().name();
    }
    Span span = node.span();
    StringBuilder words = new StringBuilder();
    int at = span.start();
    for (Node child : node.children()) {
      words.append(span.source(), at, Math.max(at, child.span().start()));
      at = Math.min(span.end(), Math.max(at, child.span().end()));
    }
    return words
        .append(span.source(), at, span.end())
        .toString()
        .replaceAll("[\\s()]", "")
        .toUpperCase(Locale.ROOT);
  }
}
