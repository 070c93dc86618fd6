package org.lectern.grader.runtime.database.mysql.query;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.storage.Storage;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Operator;

/**
 * Guesses the order in which MySQL joins small tables: the one with the fewest rows first. No
 * verdict depends on it, but a LIMIT or a GROUP_CONCAT without a full order then shows what a
 * server shows.
 */
final class MySqlJoinOrder {
  private MySqlJoinOrder() {}

  static List<JoinTree> of(List<JoinTree> parts, List<Conjunct> conditions, Storage storage) {
    if (!parts.stream().allMatch(part -> stored(part) != null)) {
      return parts;
    }
    return parts.stream()
        .sorted(Comparator.comparingDouble(part -> rows(part, conditions, storage)))
        .toList();
  }

  /**
   * Whether MySQL joins a part through a hash table, given the searches that could find its rows.
   */
  static boolean hashes(JoinTree part, List<IndexRange> lookUps) {
    return stored(part) != null && lookUps.stream().allMatch(search -> search.index() == null);
  }

  /** MySQL takes an equality to keep a tenth of the rows, and another test about a third. */
  private static double rows(JoinTree part, List<Conjunct> conditions, Storage storage) {
    double rows = storage.size(requireNonNull(stored(part)));
    for (Conjunct condition : conditions) {
      if (condition.tables() == part.tables() && !condition.late()) {
        rows /=
            condition.expression() instanceof Expression.Binary test
                    && test.operator() == Operator.EQUAL
                ? 10
                : 3;
      }
    }
    return Math.max(1, rows);
  }

  private static @Nullable TableDefinition stored(JoinTree part) {
    return part instanceof FromTable source ? source.table() : null;
  }
}
