package org.lectern.grader.runtime.database.mysql.function;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.Type;

/** A compiled aggregate: its type, and a fresh accumulator for each group or window frame. */
public record Aggregation(Type type, Supplier<Accumulator> start) {
  /** Takes rows one by one. The result may be read at any time, and more rows added after. */
  public interface Accumulator {
    void add(@Nullable Object[] row);

    @Nullable Object result();
  }
}
