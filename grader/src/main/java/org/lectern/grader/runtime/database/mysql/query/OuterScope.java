package org.lectern.grader.runtime.database.mysql.query;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;

/**
 * What a query can see of the statement around it.
 *
 * @param correlation gives access to the columns of the queries around it
 * @param commonTables those of the WITH clauses around it, by name in lower case
 * @param database in which a table's bare name is looked up
 * @param role what EXPLAIN calls the query
 */
record OuterScope(
    Compilation compilation,
    Correlation correlation,
    Map<String, CommonTable> commonTables,
    @Nullable String database,
    String role) {
  /**
   * A table of a WITH clause.
   *
   * @param varies whether its rows may change within one run of the statement
   */
  record CommonTable(Supplier<LoweredQuery> query, boolean varies) {}

  static OuterScope outermost(Compilation compilation, @Nullable String database) {
    return new OuterScope(compilation, new Correlation(null), Map.of(), database, "PRIMARY");
  }

  OuterScope with(String name, CommonTable table) {
    Map<String, CommonTable> more = new HashMap<>(commonTables);
    more.put(name.toLowerCase(Locale.ROOT), table);
    return new OuterScope(compilation, correlation, more, database, role);
  }

  OuterScope inside(Correlation inner) {
    return new OuterScope(compilation, inner, commonTables, database, "SUBQUERY");
  }

  OuterScope as(String otherRole) {
    return new OuterScope(compilation, correlation, commonTables, database, otherRole);
  }

  WorkBudget work() {
    return compilation.work;
  }

  /** Grows whenever something is lowered that may differ from one evaluation to the next. */
  int variations() {
    return compilation.volatiles + correlation.size();
  }
}
