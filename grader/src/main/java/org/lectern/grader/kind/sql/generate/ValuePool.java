package org.lectern.grader.kind.sql.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The distinct values of a domain in one dataset, made as they are asked for. Each column takes
 * from the first few, so columns have some values in common and some to themselves.
 */
final class ValuePool {
  private static final int MOST_BOUNDARIES = 6;
  private static final int ATTEMPTS = 8;

  private final ColumnDomain domain;
  private final Random random;
  private final ValueSource.Style style;
  private final double boundaryShare;
  private final List<String> values = new ArrayList<>();
  private final Set<Object> keys = new HashSet<>();
  private final int leading;
  private boolean exhausted;

  ValuePool(ColumnDomain domain, ValueSource.Style style, Random random) {
    this.domain = domain;
    this.random = random;
    this.style = style;
    this.boundaryShare = random.nextInt(4) * 0.25;
    if (random.nextInt(4) > 0) {
      lead(domain.focus());
    }
    if (random.nextInt(3) > 0) {
      lead(domain.boundaries());
    }
    leading = values.size();
    Collections.shuffle(values, random);
  }

  private void lead(List<List<String>> boundaries) {
    List<List<String>> shuffled = new ArrayList<>(boundaries);
    Collections.shuffle(shuffled, random);
    for (List<String> around : shuffled.subList(0, Math.min(MOST_BOUNDARIES, shuffled.size()))) {
      add(random.nextInt(3) > 0 ? around.get(0) : ValueSource.any(around, random));
    }
  }

  /** One of the leading constants, or of about as many other values as the width says. */
  @Nullable String pick(int width) {
    int index =
        random.nextInt(
            Math.max(1, leading + width - (leading > 0 && width == 1 ? random.nextInt(2) : 0)));
    while (values.size() <= index && !exhausted) {
      exhausted = !grow();
    }
    return values.isEmpty() ? null : values.get(index % values.size());
  }

  private boolean grow() {
    for (int attempt = 0; attempt < 2 * ATTEMPTS; attempt++) {
      if (add(propose(attempt))) {
        return true;
      }
    }
    return false;
  }

  private String propose(int attempt) {
    List<List<String>> boundaries =
        domain.focus().isEmpty() || random.nextBoolean() ? domain.boundaries() : domain.focus();
    if (attempt < 3 && !boundaries.isEmpty() && random.nextDouble() < boundaryShare) {
      return ValueSource.any(ValueSource.any(boundaries, random), random);
    }
    if (!domain.bounds().isEmpty() && random.nextInt(attempt < 3 ? 10 : 2) == 0) {
      return ValueSource.any(ValueSource.any(domain.bounds(), random), random);
    }
    ValueSource.Style fallback =
        attempt % 2 == 0 ? ValueSource.Style.SAMPLE : ValueSource.Style.SPREAD;
    return domain.source().next(attempt < 3 ? style : fallback, values, random);
  }

  private boolean add(String text) {
    Object key = domain.key(text);
    return key != null && keys.add(key) && values.add(text);
  }
}
