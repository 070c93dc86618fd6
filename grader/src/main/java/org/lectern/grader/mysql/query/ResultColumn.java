package org.lectern.grader.mysql.query;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Column;
import org.lectern.grader.mysql.value.Type;

/**
 * A column of a result.
 *
 * @param origin the table's column, if the values come straight from one
 */
public record ResultColumn(String name, Type type, boolean nullable, @Nullable Column origin) {
  ResultColumn named(String other) {
    return new ResultColumn(other, type, nullable, origin);
  }
}
