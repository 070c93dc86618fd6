package org.lectern.grader.runtime.database.syntax;

/** {@code UNION}, {@code INTERSECT} or {@code EXCEPT}. */
public record SetOperation(Span span, Kind kind, boolean all, QueryBody left, QueryBody right)
    implements QueryBody {
  /** The three operations. */
  public enum Kind {
    UNION,
    INTERSECT,
    EXCEPT
  }
}
