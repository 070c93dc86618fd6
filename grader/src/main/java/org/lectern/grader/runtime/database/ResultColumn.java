package org.lectern.grader.runtime.database;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.value.Type;

/**
 * A column of a result.
 *
 * @param origin the table's column, if the values come straight from one
 * @param source what the query calls the table that the column is read from, or empty
 */
public record ResultColumn(
    String name, Type type, boolean nullable, @Nullable Column origin, String source) {
  public ResultColumn(String name, Type type, boolean nullable, @Nullable Column origin) {
    this(name, type, nullable, origin, "");
  }

  public ResultColumn named(String other) {
    return new ResultColumn(other, type, nullable, origin, source);
  }

  public ResultColumn from(String table) {
    return new ResultColumn(name, type, nullable, origin, table);
  }
}
