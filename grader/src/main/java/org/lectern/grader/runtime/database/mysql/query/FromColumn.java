package org.lectern.grader.runtime.database.mysql.query;

import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.syntax.Expression;

/** A column of a table in FROM (a "field", as MySQL calls it), and its slot in the rows. */
record FromColumn(FromTable source, ResultColumn column, int slot) {
  String name() {
    return column.name();
  }

  /** Whether {@code *} includes it. */
  boolean isVisible() {
    return source.table() == null || column.origin() == null || !column.origin().invisible();
  }

  /** The column as a result has it. */
  ResultColumn selected() {
    return column.from(source.label());
  }

  Scalar reader() {
    return Scalar.column(slot, column.type());
  }

  /** The same column, but nullable, as on the optional side of an outer join. */
  FromColumn optional() {
    return new FromColumn(
        source, new ResultColumn(column.name(), column.type(), true, column.origin()), slot);
  }

  boolean isCalled(Expression.ColumnName name) {
    return column.name().equalsIgnoreCase(name.name())
        && (name.table() == null || name.table().equalsIgnoreCase(source.label()))
        && (name.database() == null || name.database().equalsIgnoreCase(source.database()));
  }
}
