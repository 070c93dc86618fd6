package org.lectern.grader.mysql.query;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.plan.Work;

/**
 * What a query can see from where it stands.
 *
 * @param link to the columns of the queries around it
 * @param commonTables those of the WITH clauses around it, by name in lower case
 * @param database in which a table's bare name is looked up
 * @param role what EXPLAIN calls the query
 */
record Surroundings(
    Compilation compilation,
    Link link,
    Map<String, CommonTable> commonTables,
    @Nullable String database,
    String role) {
  /**
   * A table of a WITH clause.
   *
   * @param varies whether its rows may change within one run of the statement
   */
  record CommonTable(Lowered query, boolean varies) {}

  static Surroundings outermost(Compilation compilation, @Nullable String database) {
    return new Surroundings(compilation, new Link(null), Map.of(), database, "PRIMARY");
  }

  Surroundings with(String name, CommonTable table) {
    Map<String, CommonTable> more = new HashMap<>(commonTables);
    more.put(name.toLowerCase(Locale.ROOT), table);
    return new Surroundings(compilation, link, more, database, role);
  }

  Surroundings inside(Link inner) {
    return new Surroundings(compilation, inner, commonTables, database, "SUBQUERY");
  }

  Surroundings as(String otherRole) {
    return new Surroundings(compilation, link, commonTables, database, otherRole);
  }

  Work work() {
    return compilation.work;
  }

  /** Grows whenever something is lowered that may differ from one evaluation to the next. */
  int variations() {
    return compilation.volatiles + link.size();
  }
}
