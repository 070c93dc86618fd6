package org.lectern.grader.mysql.catalog;

import java.util.List;
import org.lectern.grader.mysql.syntax.Query;

/**
 * A view.
 *
 * @param columns the headings, fixed when the view was made
 * @param home the database in which the query's unqualified names are looked up
 */
public record View(
    String database,
    String name,
    List<String> columns,
    Query query,
    String home,
    boolean checkOption)
    implements Relation {}
