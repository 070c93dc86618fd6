package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.fulltext.FullText;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.storage.Storage;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Match;

/** Resolves the table and columns of {@code MATCH ... AGAINST}. */
final class MatchLowering {
  private MatchLowering() {}

  static Scalar lower(Match match, ExpressionLowering lowering) {
    List<Scalar> values = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Set<FromTable> sources = new HashSet<>();
    for (ColumnName name : match.columns()) {
      values.add(lowering.lower(name));
      FromColumn field = lowering.scope().find(name);
      if (field == null || (field.source().table() == null && field.column().origin() != null)) {
        throw SqlError.unsupported("MATCH on a column of a view or of another query");
      }
      names.add(field.name());
      sources.add(field.source());
    }
    TableDefinition table = sources.iterator().next().table();
    ExpressionLowering.Traced search = lowering.trace(match.search(), lowering::lower);
    if (table == null || sources.size() > 1 || search.tables() != 0) {
      throw SqlError.invalid(
          1210,
          "MATCH takes the columns of one table, and AGAINST a text that is the same for all rows.");
    }
    Storage storage = lowering.outerScope().compilation().storage;
    return FullText.match(
        table,
        names,
        values,
        search.value(),
        match.booleanMode(),
        match.expands(),
        () -> storage.rows(table));
  }

  /** The search by whose relevance MySQL sorts the rows that a WHERE keeps, or null. */
  static @Nullable Scalar relevance(List<Conjunct> where, FromScope scope) {
    for (Conjunct condition : where) {
      if (condition.expression() instanceof Match match
          && (!match.booleanMode() || isInnoDb(match, scope))) {
        return condition.test();
      }
    }
    return null;
  }

  /** MyISAM does not sort a boolean search. */
  private static boolean isInnoDb(Match match, FromScope scope) {
    TableDefinition table = scope.matches(match.columns().get(0)).get(0).source().table();
    return table != null && table.isTransactional();
  }
}
