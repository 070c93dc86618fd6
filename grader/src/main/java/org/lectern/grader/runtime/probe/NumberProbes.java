package org.lectern.grader.runtime.probe;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;

/**
 * Finds whole numbers on which floating point goes wrong: the exact result is whole or a half, and
 * the computed one is just beside it, so that it is cut or rounded the other way.
 */
public final class NumberProbes {
  private static final int LARGEST_WHOLE = 400;
  private static final int LARGEST_MULTIPLE = 3_000;

  /** The ways in which people work out a percentage. */
  private static final List<DoubleBinaryOperator> PERCENTAGES =
      List.of(
          (part, whole) -> part / whole * 100,
          (part, whole) -> 100 / whole * part,
          (part, whole) -> part / (whole / 100),
          (part, whole) -> part * (1 / whole) * 100,
          (part, whole) -> (float) part / (float) whole * 100f,
          (part, whole) -> (float) part / (float) whole * 100.0,
          (part, whole) -> 100f / (float) whole * (float) part);

  /** A part and its whole. */
  public record Share(long part, long whole) {}

  /** For each way to a percentage, the first share on which it slips in each direction. */
  public static final List<Share> AWKWARD_SHARES = awkwardShares();

  private NumberProbes() {}

  /** The first numbers that slip in each direction when they are multiplied by the factor. */
  public static List<Long> awkwardFor(double factor) {
    List<Long> found = new ArrayList<>();
    BigDecimal exact = BigDecimal.valueOf(Double.isFinite(factor) ? factor : 0);
    if (factor % 1 != 0 && exact.scale() > 0 && exact.scale() <= 4) {
      long numerator = exact.unscaledValue().longValue();
      long denominator = (long) Math.pow(10, exact.scale());
      Set<Integer> seen = new HashSet<>(Set.of(0));
      for (long n = 1; n <= LARGEST_MULTIPLE; n++) {
        if (seen.add(slip((double) n * factor, n * numerator, denominator))) {
          found.add(n);
        }
      }
    }
    return found;
  }

  private static List<Share> awkwardShares() {
    List<Share> found = new ArrayList<>();
    for (DoubleBinaryOperator percentage : PERCENTAGES) {
      Set<Integer> seen = new HashSet<>(Set.of(0));
      for (int whole = 2; whole <= LARGEST_WHOLE; whole++) {
        for (int part = 1; part < whole; part++) {
          if (200 * part % whole == 0
              && seen.add(slip(percentage.applyAsDouble(part, whole), 100L * part, whole))) {
            found.add(new Share(part, whole));
          }
        }
      }
    }
    return found.stream().distinct().toList();
  }

  /** 1 or -1 for just above or below a whole number, 2 or -2 for a half, and otherwise 0. */
  private static int slip(double computed, long numerator, long denominator) {
    if (2 * numerator % denominator != 0) {
      return 0;
    }
    int side = Double.compare(computed, (double) numerator / (double) denominator);
    return numerator % denominator == 0 ? side : 2 * side;
  }
}
