package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows {@code OVER}. It may build on a window that is named in a {@code WINDOW} clause. */
public record Window(
    Span span,
    @Nullable String base,
    List<Expression> partitionBy,
    List<OrderKey> orderBy,
    @Nullable Frame frame)
    implements Node {
  /** {@code ROWS}, or else {@code RANGE}, between two bounds. */
  public record Frame(Span span, boolean rows, Bound start, Bound end) implements Node {}

  /** One end of a frame. Only PRECEDING and FOLLOWING have an offset. */
  public record Bound(Span span, Edge edge, @Nullable Expression offset) implements Node {}

  /** Where a bound lies, from first to last. */
  public enum Edge {
    UNBOUNDED_PRECEDING,
    PRECEDING,
    CURRENT_ROW,
    FOLLOWING,
    UNBOUNDED_FOLLOWING
  }
}
