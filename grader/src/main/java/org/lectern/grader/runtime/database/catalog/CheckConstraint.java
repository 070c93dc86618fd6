package org.lectern.grader.runtime.database.catalog;

import org.lectern.grader.runtime.database.syntax.Expression;

/**
 * A CHECK constraint.
 *
 * @param onColumn whether it was typed as part of the column whose name it bears
 */
public record CheckConstraint(String name, Expression condition, boolean onColumn) {}
