package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;

/** A step of a query plan. It may run many times. Callers must not change the list it returns. */
@FunctionalInterface
public interface PlanStep {
  List<@Nullable Object[]> get();

  /** For EXISTS: some of the rows, and none only if there are none. */
  default List<@Nullable Object[]> some() {
    return get();
  }

  /** The rows for which all the conditions hold. */
  default PlanStep where(List<Scalar> conditions, WorkBudget work) {
    if (conditions.isEmpty()) {
      return this;
    }
    return () -> {
      List<@Nullable Object[]> all = get();
      work.spend((long) all.size() * conditions.size());
      List<@Nullable Object[]> kept = new ArrayList<>();
      for (@Nullable Object[] row : all) {
        if (holds(conditions, row)) {
          kept.add(row);
        }
      }
      return kept;
    };
  }

  /** Computes a new row from each. */
  default PlanStep map(List<Scalar> columns, WorkBudget work) {
    return () -> {
      List<@Nullable Object[]> all = get();
      work.spend(all.size());
      List<@Nullable Object[]> mapped = new ArrayList<>(all.size());
      for (@Nullable Object[] row : all) {
        mapped.add(evaluate(columns, row, work));
      }
      return mapped;
    };
  }

  /** Computes the rows once in each run of the statement. */
  default PlanStep cached(WorkBudget work) {
    PlanStep source = this;
    return new PlanStep() {
      private List<@Nullable Object[]> rows = List.of();
      private long run = -1;

      @Override
      public List<@Nullable Object[]> get() {
        if (run != work.run()) {
          rows = source.get();
          run = work.run();
        }
        return rows;
      }
    };
  }

  static boolean holds(List<Scalar> conditions, @Nullable Object[] row) {
    for (int i = 0; i < conditions.size(); i++) {
      if (!conditions.get(i).isTrue(row)) {
        return false;
      }
    }
    return true;
  }

  static @Nullable Object[] evaluate(
      List<Scalar> scalars, @Nullable Object[] row, WorkBudget work) {
    @Nullable Object[] values = new Object[scalars.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = scalars.get(i).evaluate(row);
      work.keep(values[i]);
    }
    return values;
  }
}
