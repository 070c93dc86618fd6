package org.lectern.grader.mysql.catalog;

import org.lectern.grader.mysql.syntax.Expression;

/**
 * A CHECK constraint.
 *
 * @param onColumn whether it was typed as part of the column whose name it bears
 */
public record Check(String name, Expression condition, boolean onColumn) {}
