package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole query. {@code into} has the variables of {@code SELECT ... INTO}. */
public record Query(
    Span span,
    List<CommonTable> with,
    boolean recursive,
    QueryBody body,
    List<OrderKey> orderBy,
    @Nullable Limit limit,
    List<Expression> into)
    implements Statement, QueryBody {
  /** One table of a {@code WITH} clause. The columns are empty unless they were listed. */
  public record CommonTable(Span span, String name, List<String> columns, Query query)
      implements Node {}

  /** {@code LIMIT} or {@code FETCH}. Count and offset are integer literals or parameters. */
  public record Limit(Span span, Expression count, @Nullable Expression offset, boolean withTies)
      implements Node {}

  /** This query, whose body is one SELECT, with another select list. */
  public Query withItems(List<Select.Item> items) {
    Select old = (Select) body;
    Select select =
        new Select(
            old.span(),
            old.distinct(),
            old.countsFoundRows(),
            items,
            old.from(),
            old.where(),
            old.groupBy(),
            old.rollup(),
            old.having(),
            old.windows());
    return new Query(span, with, recursive, select, orderBy, limit, into);
  }
}
