package org.lectern.grader.kind.sql.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.ValueAxis;

/** Proposes numbers, dates and times. */
final class QuantitySource implements ValueSource {
  private final ValueAxis axis;
  private final int scale;
  private final BigDecimal step;
  private final List<BigDecimal> known = new ArrayList<>();
  private final List<BigDecimal> gaps = new ArrayList<>();

  QuantitySource(
      ValueAxis axis, ColumnShape column, List<String> examples, List<Clue.OfColumn> clues) {
    this.axis = axis;
    this.scale = column.scale();
    this.step = BigDecimal.ONE.movePointLeft(scale);
    examples.forEach(this::know);
    for (Clue.OfColumn clue : clues) {
      if (clue instanceof Clue.Gap gap) {
        gaps.add(gap.distance().multiply(axis.stride()).setScale(scale, RoundingMode.HALF_UP));
      } else if (clue instanceof Clue.Constant constant && examples.isEmpty()) {
        know(constant.text());
      }
    }
    if (known.isEmpty()) {
      List.of("1", "20", "2024-01-10", "2024-03-20", "08:00", "17:30").forEach(this::know);
    }
    Collections.sort(known);
  }

  private void know(String text) {
    Optional.ofNullable(axis.position(text)).ifPresent(known::add);
  }

  @Override
  public List<String> around(Clue.OfColumn clue) {
    BigDecimal at = clue instanceof Clue.Constant constant ? axis.position(constant.text()) : null;
    if (at == null) {
      return List.of();
    }
    List<BigDecimal> near = new ArrayList<>(List.of(at, at.add(step), at.subtract(step)));
    if (axis.stride().compareTo(step) != 0) {
      BigDecimal next = at.add(axis.stride());
      BigDecimal halfway = at.add(axis.stride().multiply(new BigDecimal("0.5")));
      near.addAll(List.of(next, next.subtract(step), halfway, at.subtract(axis.stride())));
    }
    if (axis == ValueAxis.DAYS || axis == ValueAxis.SECONDS) {
      // For an answer that tests the month and forgets the year.
      LocalDate day = LocalDate.parse(axis.text(at).substring(0, 10));
      near.add(
          at.add(times(axis.stride(), (int) (day.minusYears(1).toEpochDay() - day.toEpochDay()))));
    }
    return near.stream().map(this::text).toList();
  }

  @Override
  public String next(Style style, List<String> earlier, Random random) {
    BigDecimal last =
        earlier.isEmpty()
            ? null
            : axis.position(
                random.nextInt(3) > 0
                    ? earlier.get(earlier.size() - 1)
                    : ValueSource.any(earlier, random));
    if (last != null && !gaps.isEmpty() && random.nextInt(3) > 0) {
      BigDecimal offset =
          random.nextBoolean() ? BigDecimal.ZERO : times(step, random.nextInt(3) - 1);
      return text(last.add(ValueSource.any(gaps, random)).add(offset));
    }
    BigDecimal base = last == null ? ValueSource.any(known, random) : last;
    return text(
        switch (style) {
          case SAMPLE -> ValueSource.any(known, random);
          case SPREAD -> spread(earlier.size(), random);
          case RUN -> last == null ? base : base.add(runStep(random));
          case EDGE ->
              axis == ValueAxis.NUMBERS ? edgeNumber(base, random) : edgeDate(base, random);
        });
  }

  private BigDecimal runStep(Random random) {
    int roll = random.nextInt(8);
    if (roll < 2 && axis.stride().compareTo(step) != 0) {
      return axis == ValueAxis.NUMBERS ? step : times(step, 1 + random.nextInt(3600));
    }
    return times(axis.stride(), roll == 7 ? 2 : roll == 6 ? -1 : 1);
  }

  /** The range grows with the number of values taken, so that a key never runs out of them. */
  private BigDecimal spread(int taken, Random random) {
    BigDecimal low = known.get(0);
    BigDecimal range =
        known.get(known.size() - 1).subtract(low).add(times(axis.stride(), 3 + 2 * taken));
    return low.add(range.multiply(BigDecimal.valueOf(random.nextInt(100_000), 5)));
  }

  private BigDecimal edgeNumber(BigDecimal base, Random random) {
    return switch (random.nextInt(7)) {
      case 0, 1 -> BigDecimal.ZERO;
      case 2 -> base.negate();
      case 3 -> BigDecimal.valueOf(random.nextInt(7) - 3);
      case 4 -> times(ValueSource.any(known, random), 2 + random.nextInt(30));
      case 5 -> step;
      default -> base.add(step);
    };
  }

  /** The same day of another week, month or year, or the turn of a month or year. */
  private BigDecimal edgeDate(BigDecimal base, Random random) {
    if (axis == ValueAxis.TIME_OF_DAY) {
      return BigDecimal.valueOf(ValueSource.any(List.of(0, 43_200, 86_399), random));
    }
    LocalDate day = LocalDate.parse(axis.text(base).substring(0, 10));
    LocalDate moved =
        switch (random.nextInt(7)) {
          case 0 -> day.plusYears(1);
          case 1 -> day.minusYears(1);
          case 2 -> day.plusMonths(1);
          case 3 -> day.withDayOfMonth(day.lengthOfMonth());
          case 4 -> day.withDayOfYear(day.lengthOfYear());
          default -> day.plusDays(1);
        };
    BigDecimal midnight = axis.stride().multiply(BigDecimal.valueOf(moved.toEpochDay()));
    return random.nextBoolean() ? midnight : midnight.add(axis.stride()).subtract(step);
  }

  private String text(BigDecimal position) {
    return axis.text(position.setScale(scale, RoundingMode.FLOOR));
  }

  private static BigDecimal times(BigDecimal amount, int factor) {
    return amount.multiply(BigDecimal.valueOf(factor));
  }
}
