package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code SELECT}, up to its {@code WINDOW} clause. */
public record Select(
    Span span,
    boolean distinct,
    boolean countsFoundRows,
    List<Item> items,
    @Nullable TableSource from,
    @Nullable Expression where,
    List<OrderKey> groupBy,
    boolean rollup,
    @Nullable Expression having,
    List<NamedWindow> windows)
    implements QueryBody {
  /** One entry of the select list. Its span is the expression as typed, without the alias. */
  public record Item(Span span, Expression expression, @Nullable String alias) implements Node {}

  /** One entry of the {@code WINDOW} clause. */
  public record NamedWindow(Span span, String name, Window window) implements Node {}
}
