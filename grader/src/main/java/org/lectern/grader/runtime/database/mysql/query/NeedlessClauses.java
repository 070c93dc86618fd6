package org.lectern.grader.runtime.database.mysql.query;

import java.util.List;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.syntax.Select;

/** Takes out the clauses that cannot matter to an inner query. MySQL does not check them. */
record NeedlessClauses(Compilation compilation) {
  /** Without a LIMIT, the order of a subquery or of a part of a UNION is lost. */
  Query withoutOrder(Query query) {
    return applies(query) && !query.orderBy().isEmpty() ? unordered(query, query.body()) : query;
  }

  /**
   * IN, ANY, ALL and EXISTS do not mind repeated rows, so a GROUP BY that only drops them is lost.
   */
  Query withoutGroups(Query query) {
    if (!applies(query)
        || !(query.body() instanceof Select select)
        || select.groupBy().isEmpty()
        || select.rollup()
        || select.having() != null
        || select.items().stream()
            .anyMatch(
                item ->
                    !item.find(Expression.Aggregate.class).isEmpty()
                        || !item.find(Expression.WindowCall.class).isEmpty())) {
      return query;
    }
    return unordered(
        query,
        new Select(
            select.span(),
            false,
            false,
            select.items(),
            select.from(),
            select.where(),
            List.of(),
            false,
            null,
            select.windows()));
  }

  private boolean applies(Query query) {
    return query.limit() == null
        && compilation.environment.has(ServerDifference.NEEDLESS_CLAUSES_DROPPED);
  }

  private static Query unordered(Query query, QueryBody body) {
    return new Query(
        query.span(), query.with(), query.recursive(), body, List.of(), null, query.into());
  }
}
