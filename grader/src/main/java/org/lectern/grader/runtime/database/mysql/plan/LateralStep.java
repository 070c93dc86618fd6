package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;

/**
 * Joins each row to the rows that a LATERAL query or a JSON_TABLE makes from it.
 *
 * @param from the first slot that those rows fill
 * @param outer whether a row without a partner is kept
 */
public record LateralStep(
    PlanStep left,
    Function<@Nullable Object[], List<@Nullable Object[]>> right,
    int from,
    List<Scalar> conditions,
    boolean outer,
    WorkBudget work)
    implements PlanStep {
  @Override
  public List<@Nullable Object[]> get() {
    List<@Nullable Object[]> joined = new ArrayList<>();
    for (@Nullable Object[] row : left.get()) {
      int before = joined.size();
      for (@Nullable Object[] partner : right.apply(row)) {
        @Nullable Object[] pair = row.clone();
        System.arraycopy(partner, 0, pair, from, partner.length);
        work.spend(8 + conditions.size());
        if (PlanStep.holds(conditions, pair)) {
          joined.add(pair);
          work.hold(joined.size(), pair.length);
        }
      }
      if (outer && joined.size() == before) {
        joined.add(row);
      }
    }
    return joined;
  }
}
