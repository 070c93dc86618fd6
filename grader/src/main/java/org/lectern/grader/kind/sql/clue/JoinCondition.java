package org.lectern.grader.kind.sql.clue;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.runtime.database.RowExpression;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.Values;

/**
 * A condition that a row of a join can meet or miss.
 *
 * @param required false for one that only chooses a value, as in CASE
 */
public record JoinCondition(RowExpression code, List<JoinSlot> slots, boolean required) {
  /** Tests a row that has one value for each slot of the join. */
  public boolean isMetBy(DatasetValue[] values) {
    @Nullable Object[] row = new Object[slots.size()];
    Arrays.setAll(row, i -> values[slots.get(i).index()].stored());
    try {
      Object truth = code.evaluate(row);
      return truth != null && Values.isTrue(truth, code.type());
    } catch (SqlError refused) {
      return false;
    }
  }
}
