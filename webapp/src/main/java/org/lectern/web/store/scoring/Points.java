package org.lectern.web.store.scoring;

import java.math.BigDecimal;
import java.util.Optional;

/** Points in whole hundredths, so that a total is the sum of what is shown. */
public record Points(int hundredths) {
  public static final Points ZERO = new Points(0);
  public static final int MOST = 1000;

  /** Reads {@code 2}, {@code 2.5} or {@code 2,5}, from 0 to {@link #MOST}. */
  public static Optional<Points> parse(String text) {
    return Optional.of(text.strip().replace(',', '.'))
        .filter(number -> number.matches("[0-9]{1,4}(\\.[0-9]{1,2})?|\\.[0-9]{1,2}"))
        .map(number -> new Points(new BigDecimal(number).movePointRight(2).intValueExact()))
        .filter(points -> points.hundredths <= MOST * 100);
  }

  public Points plus(Points other) {
    return new Points(hundredths + other.hundredths);
  }

  public Points minus(Points other) {
    return new Points(hundredths - other.hundredths);
  }

  /** A share of these points, of which {@code percentKept} are left. Halves round up. */
  Points times(double share, int percentKept) {
    return times(share, ZERO, percentKept);
  }

  /** The same, with {@code added} to the share first. */
  Points times(double share, Points added, int percentKept) {
    return new Points(
        (int)
            Math.round((hundredths * percentKept * share + added.hundredths * percentKept) / 100));
  }

  /** These points as a whole percentage of {@code possible}. Only all of them make 100. */
  public int percentOf(Points possible) {
    return possible.hundredths == 0 ? 0 : (int) (100L * hundredths / possible.hundredths);
  }

  public BigDecimal number() {
    return new BigDecimal(toString());
  }

  @Override
  public String toString() {
    return BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString();
  }
}
