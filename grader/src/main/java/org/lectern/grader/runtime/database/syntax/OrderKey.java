package org.lectern.grader.runtime.database.syntax;

import java.util.List;

/** A key of {@code ORDER BY} or {@code GROUP BY}. */
public record OrderKey(Span span, Expression expression, boolean descending) implements Node {
  @Override
  public List<Node> children() {
    return Node.all(expression);
  }
}
