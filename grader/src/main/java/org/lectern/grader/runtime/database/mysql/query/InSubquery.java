package org.lectern.grader.runtime.database.mysql.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.storage.KeyRange;

/**
 * The code of {@code column IN (subquery)}, where the subquery reads no column of that FROM. Its
 * values can then find the rows through an index.
 */
record InSubquery(Scalar.Code test, IndexRange search, NestedQuery query) implements Scalar.Code {
  @Override
  public @Nullable Object evaluate(@Nullable Object[] row) {
    return test.evaluate(row);
  }

  /** A range for each of the subquery's values, or null if one has none. */
  @Nullable List<KeyRange> ranges() {
    return query.answer(new Object[0]).ranges(search, query.columns().get(0).type());
  }
}
