package org.lectern.grader.runtime.database.mysql.query;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;

/**
 * The clauses that cannot matter to an inner query. MySQL resolves their names, and then drops
 * them.
 */
final class NeedlessClauses {
  private final SessionEnvironment environment;
  private final Set<Node> keys = Collections.newSetFromMap(new IdentityHashMap<>());

  NeedlessClauses(SessionEnvironment environment) {
    this.environment = environment;
  }

  /** Without a LIMIT, the order of a subquery or of a part of a UNION is lost. */
  void dropOrder(Query query) {
    if (applies(query)) {
      keys.addAll(query.orderBy());
    }
  }

  /**
   * IN, ANY, ALL and EXISTS do not mind repeated rows, so a GROUP BY that only drops them is lost.
   */
  void dropGroups(Query query) {
    if (applies(query)
        && query.body() instanceof Select select
        && !select.rollup()
        && select.having() == null
        && select.items().stream()
            .allMatch(item -> item.find(Expression.WindowCall.class).isEmpty())) {
      keys.addAll(select.groupBy());
    }
  }

  /** The keys of a GROUP BY or an ORDER BY, or none if it was dropped. */
  List<OrderKey> kept(List<OrderKey> clause) {
    return clause.isEmpty() || keys.contains(clause.get(0)) ? List.of() : clause;
  }

  private boolean applies(Query query) {
    return query.limit() == null && environment.has(ServerDifference.NEEDLESS_CLAUSES_DROPPED);
  }
}
