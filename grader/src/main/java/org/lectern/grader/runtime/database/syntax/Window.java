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
  @Override
  public List<Node> children() {
    return Node.all(partitionBy, orderBy, frame);
  }

  /** {@code ROWS}, or else {@code RANGE}, between two bounds. */
  public record Frame(Span span, boolean rows, Bound start, Bound end) implements Node {
    @Override
    public List<Node> children() {
      return Node.all(start, end);
    }
  }

  /** One end of a frame. Only PRECEDING and FOLLOWING have an offset. */
  public record Bound(Span span, Edge edge, @Nullable Expression offset) implements Node {
    @Override
    public List<Node> children() {
      return Node.all(offset);
    }
  }

  /** Where a bound lies, from first to last. */
  public enum Edge {
    UNBOUNDED_PRECEDING,
    PRECEDING,
    CURRENT_ROW,
    FOLLOWING,
    UNBOUNDED_FOLLOWING
  }
}
