package org.lectern.grader.runtime.database.mysql.function;

import org.jspecify.annotations.Nullable;

/** Variance or standard deviation, by Welford's recurrence, which is also MySQL's. */
final class Variance implements Aggregation.Accumulator {
  private final Scalar argument;
  private final boolean ofSample;
  private final boolean root;
  private long count;
  private double mean;
  private double squares;

  Variance(Scalar argument, boolean ofSample, boolean root) {
    this.argument = argument;
    this.ofSample = ofSample;
    this.root = root;
  }

  @Override
  public void add(@Nullable Object[] row) {
    if (argument.evaluate(row) instanceof Double value) {
      double distance = value - mean;
      mean += distance / ++count;
      squares += distance * (value - mean);
    }
  }

  @Override
  public @Nullable Object result() {
    long divisor = ofSample ? count - 1 : count;
    return divisor <= 0
        ? null
        : Arithmetic.finite(root ? Math.sqrt(squares / divisor) : squares / divisor);
  }
}
