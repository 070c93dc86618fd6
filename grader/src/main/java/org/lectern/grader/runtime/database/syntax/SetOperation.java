package org.lectern.grader.runtime.database.syntax;

import java.util.List;

/** {@code UNION}, {@code INTERSECT} or {@code EXCEPT}. */
public record SetOperation(Span span, Kind kind, boolean all, QueryBody left, QueryBody right)
    implements QueryBody {
  @Override
  public List<Node> children() {
    return Node.all(left, right);
  }

  /** The three operations. */
  public enum Kind {
    UNION,
    INTERSECT,
    EXCEPT
  }
}
