package org.lectern.grader.runtime.database;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.value.Type;

/**
 * A column of a result.
 *
 * @param origin the table's column, if the values come straight from one
 */
public record ResultColumn(String name, Type type, boolean nullable, @Nullable Column origin) {
  public ResultColumn named(String other) {
    return new ResultColumn(other, type, nullable, origin);
  }
}
