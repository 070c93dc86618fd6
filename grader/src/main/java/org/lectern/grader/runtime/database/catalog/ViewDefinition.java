package org.lectern.grader.runtime.database.catalog;

import java.util.List;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;

/**
 * A view.
 *
 * @param columns the headings, fixed when the view was made
 * @param home the database in which the query's unqualified names are looked up
 */
public record ViewDefinition(
    String database,
    String name,
    List<String> columns,
    Query query,
    String home,
    boolean checkOption)
    implements Relation {
  /** Whether each of its rows comes from one row of its tables, and not from a summary. */
  public boolean isWritable() {
    return query.body() instanceof Select select
        && query.limit() == null
        && select.from() != null
        && !select.distinct()
        && select.groupBy().isEmpty()
        && select.having() == null
        && select.items().stream().noneMatch(ViewDefinition::summarises);
  }

  private static boolean summarises(Node node) {
    return node instanceof Expression.Aggregate
        || node instanceof Expression.WindowCall
        || (!(node instanceof Query)
            && node.children().stream().anyMatch(ViewDefinition::summarises));
  }
}
