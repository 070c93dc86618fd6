package org.lectern.grader.runtime.database.catalog;

import org.lectern.grader.runtime.database.syntax.Expression;

/**
 * A CHECK constraint.
 *
 * @param onColumn whether it is part of a column's definition, and so has that column's name
 */
public record CheckConstraint(String name, Expression condition, boolean onColumn) {}
