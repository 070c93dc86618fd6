package org.lectern.grader.runtime.database.catalog;

import org.lectern.grader.runtime.database.syntax.Expression;

/**
 * A CHECK constraint.
 *
 * @param onColumn whether it is part of a column's definition, and so has that column's name
 * @param enforced false if it is only recorded
 */
public record CheckConstraint(
    String name, Expression condition, boolean onColumn, boolean enforced) {
  public CheckConstraint(String name, Expression condition, boolean onColumn) {
    this(name, condition, onColumn, true);
  }

  public CheckConstraint withEnforced(boolean on) {
    return new CheckConstraint(name, condition, onColumn, on);
  }
}
